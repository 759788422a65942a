package org.callablecensus.extractors.collect;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;

/** What a statement or a method does to the dictionary of a **kwargs. */
final class KeywordChanges {
  private KeywordChanges() {}

  static WrapperEffect ofItem(Expr.Subscript item, boolean deleted) {
    WrapperEffect effect = deleted ? WrapperEffect.ADDS_KEYWORD : WrapperEffect.SUPPLIES_KEYWORD;
    return item.items().size() == 1
        ? ifLiteral(item.items().get(0), effect)
        : WrapperEffect.REWRITES;
  }

  /** A method that only reads adds nothing. */
  static void addOfMethod(Expr.Call call, Set<WrapperEffect> effects) {
    List<Argument> arguments = call.arguments();
    Expr key = arguments.isEmpty() ? call : arguments.get(0).value();
    switch (call.name()) {
      case "pop", "__delitem__" -> effects.add(ifLiteral(key, WrapperEffect.ADDS_KEYWORD));
      case "setdefault", "__setitem__" ->
          effects.add(ifLiteral(key, WrapperEffect.SUPPLIES_KEYWORD));
      case "update" -> addOfUpdate(arguments, effects);
      case "clear", "popitem" -> effects.add(WrapperEffect.REWRITES);
      default -> {}
    }
  }

  private static void addOfUpdate(List<Argument> arguments, Set<WrapperEffect> effects) {
    for (Argument argument : arguments) {
      if (argument.keyword() != null) {
        effects.add(WrapperEffect.SUPPLIES_KEYWORD);
      } else if (argument.value() instanceof Expr.Call dict && dict.name().equals("dict")) {
        addOfUpdate(dict.arguments(), effects);
      } else if (argument.value() instanceof Expr.Braces entries) {
        entries.items().forEach(entry -> effects.add(ofEntry(entry)));
      } else if (argument.value() instanceof Expr.ListOf pairs) {
        pairs.items().forEach(pair -> effects.add(ofEntry(pair)));
      } else {
        effects.add(WrapperEffect.REWRITES);
      }
    }
  }

  private static WrapperEffect ofEntry(Expr entry) {
    return entry instanceof Expr.Tuple pair && pair.items().size() == 2
        ? ifLiteral(pair.items().get(0), WrapperEffect.SUPPLIES_KEYWORD)
        : WrapperEffect.REWRITES;
  }

  private static WrapperEffect ifLiteral(Expr key, WrapperEffect effect) {
    return key instanceof Expr.Str ? effect : WrapperEffect.REWRITES;
  }
}
