package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;

/** Reads a call of namedtuple or NamedTuple as the body of the class that it makes. */
final class NamedTuples {
  private NamedTuples() {}

  /** One statement for each field; none if this is no such call, or its fields are computed. */
  static List<Stmt> fields(SourceText source, Expr value, LookupPoint point) {
    if (!(value instanceof Expr.Call call && call.arguments().size() >= 2)) {
      return List.of();
    }
    String maker = point.originalName(call.callee());
    if (!(maker.equals("namedtuple") || maker.equals("NamedTuple")) || !isLiteral(call)) {
      return List.of();
    }
    Expr listed = call.arguments().get(1).value();
    List<Expr> items = AssignmentTargets.unpacked(listed);
    List<Stmt> fields = new ArrayList<>();
    for (Expr item : items == null ? List.of(listed) : items) {
      List<Expr> pair = AssignmentTargets.unpacked(item);
      if (item instanceof Expr.Str names) {
        Expr unknown = new Expr.Starred(item.start(), item.end(), item);
        words(source, names)
            .forEach(name -> fields.add(new Stmt.Assign(List.of(name), null, unknown)));
      } else if (pair != null && pair.size() == 2 && pair.get(0) instanceof Expr.Str names) {
        words(source, names).stream()
            .limit(1)
            .forEach(name -> fields.add(new Stmt.Assign(List.of(name), pair.get(1), null)));
      } else {
        return List.of();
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

  private static List<Expr.Name> words(SourceText source, Expr.Str string) {
    List<Expr.Name> words = new ArrayList<>();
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
