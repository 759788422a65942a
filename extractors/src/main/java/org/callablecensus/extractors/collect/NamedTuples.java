package org.callablecensus.extractors.collect;

import org.callablecensus.extractors.lists.Seq;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;

/** Reads a call of namedtuple or NamedTuple as the body of the class that it makes. */
final class NamedTuples {
  private NamedTuples() {}

  /** One statement for each field; none if this is no such call, or its fields are computed. */
  static Seq<Stmt> fields(SourceText source, Expr value, LookupPoint point) {
    if (!(value instanceof Expr.Call call && call.arguments().size() >= 2)) {
      return Seq.of();
    }
    String maker = point.originalName(call.callee());
    if (!(maker.equals("namedtuple") || maker.equals("NamedTuple")) || !isLiteral(call)) {
      return Seq.of();
    }
    Expr listed = call.arguments().get(1).value();
    Seq<Expr> items = AssignmentTargets.unpacked(listed);
    Seq<Stmt> fields = new Seq<>();
    for (Expr item : items == null ? Seq.of(listed) : items) {
      Seq<Expr> pair = AssignmentTargets.unpacked(item);
      if (item instanceof Expr.Str names) {
        Expr unknown = new Expr.Starred(item.start(), item.end(), item);
        words(source, names)
            .forEach(name -> fields.add(new Stmt.Assign(Seq.of(name), null, unknown)));
      } else if (pair != null && pair.size() == 2 && pair.get(0) instanceof Expr.Str names) {
        words(source, names).stream()
            .limit(1)
            .forEach(name -> fields.add(new Stmt.Assign(Seq.of(name), pair.get(1), null)));
      } else {
        return Seq.of();
      }
    }
    return fields;
  }

  /** Whether nothing would be lost with its name and its options. */
  private static boolean isLiteral(Expr.Call call) {
    return call.arguments().get(0).value() instanceof Expr.Str
        && call.arguments().get(1).keyword() == null
        && call.arguments().stream().skip(2).allMatch(option -> option.value().root() != null);
  }

  private static Seq<Expr.Name> words(SourceText source, Expr.Str string) {
    Seq<Expr.Name> words = new Seq<>();
    SourceText value = Literals.valueOf(source, string);
    String text = source.text(string.start(), string.end());
    int from = 0;
    for (String word :
        value == null ? new String[0] : value.text(0, value.length()).split("[\\s,]+", -1)) {
      from = Math.max(from, text.indexOf(word, Math.max(from, 1)));
      if (!word.isEmpty()) {
        words.add(new Expr.Name(string.start() + from, string.start() + from, word));
        from += word.length();
      }
    }
    return words;
  }
}
