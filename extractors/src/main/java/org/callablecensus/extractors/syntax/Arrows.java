package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;

/** Rewrites the arrows of PEP 677 as subscripts of Callable, refusing what that PEP refuses. */
final class Arrows {
  private final Rewrite out;
  private int depth;

  Arrows(Rewrite out) {
    this.out = out;
  }

  /** Rewrites the type that a range of tokens holds. */
  void type(int from, int to) {
    if (from == to) {
      throw out.error(from, "a type is missing here");
    } else if (++depth > Limits.EXPRESSIONS) {
      throw SourceError.tooDeep(
          out.source, out.tokens.get(from).start(), Limits.EXPRESSIONS, "nested types");
    }
    int arrow = out.find(Token.ARROW, from, to);
    boolean async = out.tokens.get(from).name().equals("async");
    int open = async ? from + 1 : from;
    int comma = out.find(Token.COMMA, from, to);
    if (comma < to) {
      throw out.error(comma, "unexpected ','");
    } else if (arrow == to) {
      plain(from, to);
    } else if (out.type(open) == Token.LPAR && out.after(open) == arrow) {
      out.add("Callable[");
      parameters(open + 1, arrow - 1);
      out.add(async ? ", Awaitable[" : ", ");
      type(arrow + 1, to);
      out.add(async ? "]]" : "]");
    } else if (out.find(Token.PIPE, from, arrow) < arrow) {
      throw out.error(arrow, "an arrow inside a union needs parentheses around it");
    } else {
      throw out.error(arrow, "the parameters before an arrow need parentheses");
    }
    depth--;
  }

  /** Copies tokens, and rewrites each item of the brackets among them. */
  private void plain(int from, int to) {
    out.skipTo(from);
    for (int at = from; at < to; at = out.after(at)) {
      out.copyThrough(at);
      int close = out.after(at) - 1;
      for (int item = at + 1; item < close; ) {
        int comma = out.find(Token.COMMA, item, close);
        boolean keyword = out.type(item + 1) == Token.ASSIGN && item + 1 < comma;
        if (keyword) {
          out.copyThrough(item + 1);
        } else if (item > at + 1) {
          out.add(" ");
        }
        type(keyword ? item + 2 : item, comma);
        out.copyThrough(comma);
        item = comma + 1;
      }
      out.copyThrough(close);
    }
  }

  private void parameters(int from, int to) {
    List<Integer> starts = new ArrayList<>();
    for (int item = from; item < to; item = end(item, to) + 1) {
      check(item, end(item, to), item == from, end(item, to) + 1 >= to);
      starts.add(item);
    }
    int last = starts.isEmpty() ? to : starts.get(starts.size() - 1);
    boolean tail = out.type(last) == Token.DOUBLE_STAR || out.type(last) == Token.ELLIPSIS;
    out.add(!tail ? "[" : starts.size() > 1 ? "Concatenate[" : "");
    for (int item : starts) {
      out.add(item == from ? "" : ", ");
      type(out.type(item) == Token.DOUBLE_STAR ? item + 1 : item, end(item, to));
    }
    out.add(!tail || starts.size() > 1 ? "]" : "");
  }

  private int end(int item, int to) {
    return out.find(Token.COMMA, item, to);
  }

  private void check(int from, int to, boolean first, boolean last) {
    int named = Math.min(out.find(Token.COLON, from, to), out.find(Token.ASSIGN, from, to));
    if (from == to) {
      throw out.error(from, "a comma needs a parameter before it");
    } else if (named < to) {
      throw out.error(named, "an arrow has no names or defaults; write a def instead");
    } else if (out.type(from) == Token.ELLIPSIS && !(first && last)) {
      throw out.error(from, "'...' must be the only parameter");
    } else if (out.type(from) == Token.DOUBLE_STAR && !last) {
      throw out.error(from, "a ParamSpec must be the last parameter");
    }
  }
}
