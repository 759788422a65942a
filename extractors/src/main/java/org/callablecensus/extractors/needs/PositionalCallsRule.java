package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/** All calls pass the same number of positional arguments. */
final class PositionalCallsRule extends Rule {
  PositionalCallsRule() {
    super("positional_calls", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    if (seen.calls().isEmpty()) {
      return null;
    }
    ObservedCall first = seen.calls().get(0);
    int length = first.length();
    return seen.firstCall(call -> call.length() != length || call.hasKeywords() || call.spreads())
            == null
        ? need(Requirement.of(Suggestion.positional(length, length)), first.shown())
        : null;
  }
}
