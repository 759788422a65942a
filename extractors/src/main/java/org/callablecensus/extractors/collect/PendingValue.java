package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;

/**
 * An expression that the walk has met, and that becomes a {@link Value} once all scopes are
 * complete.
 */
interface PendingValue {
  Value resolve(Values values);

  static PendingValue of(Expr expr, LookupPoint point) {
    return values -> values.of(expr, point);
  }

  default PendingValue then(Value.Step step) {
    return item(step, -1);
  }

  default PendingValue item(Value.Step step, int position) {
    return values -> Values.taken(resolve(values), step, position, "");
  }

  default PendingValue within(Value.Container kind) {
    return values -> new Value.Display(kind, List.of(resolve(values)));
  }
}
