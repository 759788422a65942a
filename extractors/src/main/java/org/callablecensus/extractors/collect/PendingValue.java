package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;

/** A value as the walk sees it, before its names can be looked up. */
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
