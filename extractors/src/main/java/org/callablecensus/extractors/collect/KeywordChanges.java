package org.callablecensus.extractors.collect;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;

/** What one function does to the dictionary of its **kwargs, by statements and by methods. */
final class KeywordChanges {
  final Set<WrapperEffect> effects = EnumSet.noneOf(WrapperEffect.class);

  /** The literal keys that it sets, pops or deletes. */
  final Set<String> keys = new TreeSet<>();

  private final SourceText source;

  KeywordChanges(SourceText source) {
    this.source = source;
  }

  void addItem(Expr.Subscript item, boolean deleted) {
    addKey(
        item.items().size() == 1 ? item.items().get(0) : item,
        deleted ? WrapperEffect.ADDS_KEYWORD : WrapperEffect.SUPPLIES_KEYWORD);
  }

  /** A method that only reads adds nothing. */
  void addMethod(Expr.Call call) {
    List<Argument> arguments = call.arguments();
    Expr key = arguments.isEmpty() ? call : arguments.get(0).value();
    switch (call.name()) {
      case "pop", "__delitem__" -> addKey(key, WrapperEffect.ADDS_KEYWORD);
      case "setdefault", "__setitem__" -> addKey(key, WrapperEffect.SUPPLIES_KEYWORD);
      case "update" -> addUpdate(arguments);
      case "clear", "popitem" -> effects.add(WrapperEffect.REWRITES);
      default -> {}
    }
  }

  private void addUpdate(List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (argument.keyword() != null) {
        effects.add(WrapperEffect.SUPPLIES_KEYWORD);
        keys.add(argument.keyword());
      } else if (argument.value() instanceof Expr.Call dict && dict.name().equals("dict")) {
        addUpdate(dict.arguments());
      } else if (argument.value() instanceof Expr.Braces entries) {
        entries.items().forEach(this::addEntry);
      } else if (argument.value() instanceof Expr.ListOf pairs) {
        pairs.items().forEach(this::addEntry);
      } else {
        effects.add(WrapperEffect.REWRITES);
      }
    }
  }

  private void addEntry(Expr entry) {
    if (entry instanceof Expr.Tuple pair && pair.items().size() == 2) {
      addKey(pair.items().get(0), WrapperEffect.SUPPLIES_KEYWORD);
    } else {
      effects.add(WrapperEffect.REWRITES);
    }
  }

  /** No type can follow a key that is computed. */
  private void addKey(Expr key, WrapperEffect ifLiteral) {
    SourceText text = key instanceof Expr.Str literal ? Literals.valueOf(source, literal) : null;
    effects.add(text == null ? WrapperEffect.REWRITES : ifLiteral);
    if (text != null) {
      keys.add(text.text(0, text.length()));
    }
  }
}
