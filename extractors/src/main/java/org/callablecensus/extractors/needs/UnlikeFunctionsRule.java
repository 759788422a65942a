package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * The calls in opposite branches differ, and some function that the callback is given cannot take
 * one of them. So each call is meant for other functions, and no one signature covers them all.
 */
final class UnlikeFunctionsRule extends Rule {
  UnlikeFunctionsRule() {
    super("unlike_functions", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    // If no branch picks the call, a function that refuses one is often just a stand-in in a test.
    if (seen.firstCall(ObservedCall::spreads) != null || !seen.branchesPickACall()) {
      return null;
    }
    if (seen.calls().stream().allMatch(ObservedCall::hasKeywords)) {
      return null; // A syntax with keywords would help here, so "dynamic" claims too much.
    }
    ObservedCall refused = seen.refusedCall();
    // A callback that is handed to this one may be just one kind of those functions.
    return refused == null ? null : need(Requirement.DYNAMIC, refused.shown()).withoutForwarding();
  }
}
