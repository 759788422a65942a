package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;

/** A value as the walk sees it, before its names can be looked up. */
interface PendingValue {
  Value resolve(Values values);

  // Under the quick compiler a record is made several times as fast as a lambda that captures.

  /** An expression. */
  record Written(Expr expr, LookupPoint point) implements PendingValue {
    @Override
    public Value resolve(Values values) {
      return values.of(expr, point);
    }
  }

  /** What a step takes from another value. */
  record Taken(PendingValue from, Value.Step step, int position) implements PendingValue {
    @Override
    public Value resolve(Values values) {
      return Values.taken(from.resolve(values), step, position, "");
    }
  }

  static PendingValue of(Expr expr, LookupPoint point) {
    return new Written(expr, point);
  }

  default PendingValue then(Value.Step step) {
    return item(step, -1);
  }

  default PendingValue item(Value.Step step, int position) {
    return new Taken(this, step, position);
  }

  default PendingValue within(Value.Container kind) {
    return values -> new Value.Display(kind, List.of(resolve(values)));
  }
}
