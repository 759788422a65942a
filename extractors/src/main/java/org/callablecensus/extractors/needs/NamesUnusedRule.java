package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * A protocol is complex only because a def must name its parameters, and the calls pass them all by
 * position.
 */
final class NamesUnusedRule extends Rule {
  NamesUnusedRule() {
    super("names_unused", Evidence.ANNOTATION);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    boolean applies =
        requireNonNull(seen.preciseType()).isComplexOnlyByNames()
            && !seen.calls().isEmpty()
            && seen.firstCall(ObservedCall::usesNames) == null;
    return applies ? need(DeclaredRule.withoutNames(seen), seen.calls().get(0).shown()) : null;
  }
}
