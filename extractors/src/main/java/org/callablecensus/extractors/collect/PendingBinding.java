package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.TypeParam;

/**
 * A binding that the walk has met, and that becomes a {@link Binding} once all scopes are complete.
 */
sealed interface PendingBinding {
  /** Binds a name and tells nothing, as a del does. */
  PendingBinding UNKNOWN = new Known(Binding.UNKNOWN);

  static boolean isUnknown(PendingBinding pending) {
    return pending instanceof Known known && known.binding instanceof Binding.Unknown;
  }

  record Known(Binding binding) implements PendingBinding {}

  /**
   * An assigned value.
   *
   * @param alias it is declared to be a type alias
   * @param followed its form is one that can stand for a type, a function or a module
   */
  record Assigned(
      Expr value, LookupPoint point, boolean alias, boolean followed, List<Local> typeParams)
      implements PendingBinding {}

  /** A value that is no expression of its own, such as an item of a loop. */
  record Derived(PendingValue value) implements PendingBinding {}

  record TypeParameter(TypeParam param, LookupPoint point) implements PendingBinding {}
}
