package org.callablecensus.extractors.needs;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * Calls differ in their number of arguments, so the later parameters need defaults. Calls in
 * opposite branches do not count, because they pick the call to suit the function.
 */
final class OptionalCallsRule extends Rule {
  OptionalCallsRule() {
    super("optional_calls", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {

    List<ObservedCall> calls = seen.calls();
    if (!differInLength(calls)
        || isGivenVariadic(seen)
        || lieInSeveralFiles(calls)
        || !seen.callsShareASignature()
        || seen.firstCall(call -> call.hasKeywords() || call.spreads()) != null) {
      return null;
    }
    List<ObservedCall> unconditional =
        BranchedCalls.without(calls, (one, other) -> one.length() != other.length());
    if (!differInLength(unconditional)) {
      return null;
    }
    ObservedCall shortest =
        Collections.min(unconditional, Comparator.comparingInt(ObservedCall::length));
    return need(
        Requirement.of(Suggestion.serving(seen.waysOfCalling()).parameters()), shortest.shown());
  }

  /** A function with *args takes calls of any length, and needs no defaults for that. */
  private static boolean isGivenVariadic(Observations seen) {
    return seen.givenSignatures().stream()
        .anyMatch(type -> type.features().contains(Feature.VAR_POSITIONAL));
  }

  /** Subclasses in different files may each store a function of their own kind. */
  private static boolean lieInSeveralFiles(List<ObservedCall> calls) {
    return calls.stream().map(call -> call.shown().place().path()).distinct().count() > 1;
  }

  private static boolean differInLength(List<ObservedCall> calls) {
    return calls.stream().anyMatch(call -> call.length() != calls.get(0).length());
  }
}
