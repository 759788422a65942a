package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.needs.Observations.Mark;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * Any callable will do, because the function only looks at the callback or returns it, or is a stub
 * such as {@code def mark(f: F) -> F: ...}.
 */
final class InspectedRule extends Rule {
  InspectedRule() {
    super("inspected", Evidence.UNCONSTRAINED);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    Callback callback = seen.callback();
    if (callback.typing().looseAlias() != null) {
      return null; // The other uses of the alias decide what it needs.
    }
    if (!seen.has(Mark.INSPECTED) || seen.has(Mark.LEAVES_SIGHT) || seen.reachesACall()) {
      return null;
    }
    return need(
        Requirement.UNCONSTRAINED,
        callback.header().has(Trait.KEEPS_TYPE)
            ? requireNonNull(callback.header().shown())
            : callback.declaration());
  }
}
