package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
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
    List<Arguments> ways = seen.calls().stream().map(ObservedCall::arguments).distinct().toList();
    if (ways.size() < 2
        || seen.firstCall(ObservedCall::spreads) != null
        || !picksACall(seen.calls())) {
      return null;
    }
    for (CallableType function : seen.givenSignatures()) {
      for (Arguments way : ways) {
        if (Fit.of(way, function) == Verdict.NO) {
          ObservedCall refused =
              requireNonNull(seen.firstCall(call -> call.arguments().equals(way)));
          // A callback that is handed to this one may be just one kind of those functions.
          return need(Requirement.DYNAMIC, refused.shown()).withoutForwarding();
        }
      }
    }
    return null;
  }

  /**
   * If no branch picks the call, a function that refuses one is often just a stand-in in a test.
   */
  private static boolean picksACall(List<ObservedCall> calls) {
    return BranchedCalls.anyDiffer(calls, (one, other) -> !one.isShapedLike(other));
  }
}
