package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.callablecensus.extractors.syntax.ArrowParser.HeadContext;
import org.callablecensus.extractors.syntax.ArrowParser.OperandContext;
import org.callablecensus.extractors.syntax.ArrowParser.ParameterContext;
import org.callablecensus.extractors.syntax.ArrowParser.TypeContext;

/**
 * Rewrites arrows as subscripts of Callable. Parameters that those cannot hold move to a def of
 * their own, and a ParamSpec stands in for them.
 */
final class ArrowRewriter {
  private final RewrittenSource out;
  private final List<HeadContext> moved = new ArrayList<>();

  ArrowRewriter(RewrittenSource out) {
    this.out = out;
  }

  /** Rewrites the type that a range of tokens holds. */
  void rewrite(int from, int to) {
    write(ArrowSyntax.parse(out, from, to));
    // Writing one list of parameters may move more.
    for (int i = 0; i < moved.size(); i++) {
      out.add("\ndef " + Snippet.defOf(standIn(i)) + "(");
      moved.get(i).parameter().forEach(this::writeAsInDef);
      out.add("): ...");
    }
  }

  private void write(ParseTree node) {
    if (node instanceof TerminalNode terminal) {
      int token = terminal.getSymbol().getTokenIndex();
      if (out.type(token) == ArrowParser.STRING
          && out.text(token).contains("->")
          && !isValue(terminal)) {
        writeInQuotes(token);
      }
      out.copyThrough(token);
      out.add(out.type(token) == ArrowParser.COMMA ? " " : "");
    } else if (node instanceof TypeContext type && type.head() != null) {
      arrow(type);
    } else if (node instanceof ParserRuleContext rule) {
      if (rule instanceof TypeContext || rule instanceof ParameterContext) {
        out.skipTo(rule.start.getTokenIndex());
      }
      rule.children.forEach(this::write);
    }
  }

  /** In Literal and in the metadata of Annotated, a string is no type. */
  private boolean isValue(ParseTree node) {
    for (ParseTree at = node; at.getParent() != null; at = at.getParent()) {
      if (at.getParent() instanceof OperandContext brackets && brackets.LBRACK() != null) {
        String name = out.tokens.get(Math.max(0, brackets.start.getTokenIndex() - 1)).name();
        if (name.equals("Literal") || (name.equals("Annotated") && !at.equals(brackets.item(0)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Writes up to the closing quote of a string that holds an arrow, and nothing of any other. */
  private void writeInQuotes(int string) {
    int first = out.tokens.size();
    TypeContext inside;
    try {
      out.addTokensInside(string);
      inside = ArrowSyntax.parse(out, first, out.tokens.size() - 1);
    } catch (SourceError prose) {
      return;
    }
    out.copyUpTo(first);
    write(inside);
  }

  private void arrow(TypeContext arrow) {
    List<ParameterContext> all = arrow.head().parameter();
    check(all);
    out.add("Callable[");
    if (all.stream().allMatch(one -> one.NAME() == null && one.t != null && one.ASSIGN() == null)) {
      writeAsInCallable(all);
    } else {
      out.add(standIn(moved.size()));
      moved.add(arrow.head());
    }
    boolean async = arrow.head().ASYNC() != null;
    out.add(async ? ", Awaitable[" : ", ");
    write(arrow.type());
    out.add(async ? "]]" : "]");
  }

  private void check(List<ParameterContext> all) {
    boolean slashMayFollow = true;
    for (int i = 0; i < all.size(); i++) {
      ParameterContext one = all.get(i);
      ParameterContext next = i + 1 < all.size() ? all.get(i + 1) : null;
      if (one.start.getType() == ArrowParser.ELLIPSIS && (all.size() > 1 || one.ASSIGN() != null)) {
        throw out.error(one.start, "'...' must be the only parameter");
      } else if (isParamSpec(one) && next != null) {
        throw out.error(one.start, "a ParamSpec must be the last parameter");
      } else if (one.SLASH() != null && (i == 0 || !slashMayFollow)) {
        throw out.error(one.start, "'/' must follow the positional-only parameters");
      } else if (one.stars != null
          && one.t == null
          && (next == null || next.NAME() == null || next.stars != null)) {
        throw out.error(one.start, "a parameter with a name must follow '*'");
      }
      slashMayFollow &= one.stars == null && one.SLASH() == null;
    }
  }

  private void writeAsInCallable(List<ParameterContext> all) {
    ParameterContext last = all.isEmpty() ? null : all.get(all.size() - 1);
    boolean tail =
        last != null && (isParamSpec(last) || last.start.getType() == ArrowParser.ELLIPSIS);
    out.add(!tail ? "[" : all.size() > 1 ? "Concatenate[" : "");
    for (int i = 0; i < all.size(); i++) {
      out.add(i == 0 ? "" : ", ");
      write(isParamSpec(all.get(i)) ? all.get(i).t : all.get(i));
    }
    out.add(!tail || all.size() > 1 ? "]" : "");
  }

  private void writeAsInDef(ParameterContext parameter) {
    String unnamed = Snippet.UNNAMED + parameter.start.getTokenIndex();
    if (isParamSpec(parameter)) {
      out.add("*" + unnamed + "_args: ");
      write(parameter.t);
      out.add(".args, **" + unnamed + "_kwargs: ");
      write(parameter.t);
      out.add(".kwargs");
      return;
    }
    boolean bare = parameter.NAME() == null && parameter.t != null;
    out.add(bare ? unnamed + ": " : "");
    write(parameter);
    // The names that follow *Ts are keyword-only.
    out.add(bare && parameter.stars != null ? ", *, " : ", ");
  }

  private static boolean isParamSpec(ParameterContext parameter) {
    return parameter.DOUBLE_STAR() != null && parameter.NAME() == null;
  }

  private static String standIn(int number) {
    return Snippet.ARROW + number;
  }
}
