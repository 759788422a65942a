package org.callablecensus.extractors.needs;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's calls in one function differ in their number of arguments, so the later parameters
 * need defaults. Calls in opposite branches or in different functions do not count, because each
 * may be meant for another kind of callback.
 */
final class OptionalCallsRule extends Rule {
  OptionalCallsRule() {
    super("optional_calls", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    List<ObservedCall> calls = seen.calls();
    if (seen.callback().kind() != CallbackKind.PARAMETER
        || !differInLength(calls)
        || isGivenVariadic(seen)
        || !seen.callsShareASignature()
        || seen.firstCall(call -> call.hasKeywords() || call.spreads()) != null) {
      return null;
    }
    List<ObservedCall> unconditional =
        BranchedCalls.byFunction(calls).stream()
            .map(own -> BranchedCalls.without(own, (one, other) -> one.length() != other.length()))
            .filter(OptionalCallsRule::differInLength)
            .findFirst()
            .orElse(null);
    if (unconditional == null) {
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

  private static boolean differInLength(List<ObservedCall> calls) {
    return calls.stream().anyMatch(call -> call.length() != calls.get(0).length());
  }
}
