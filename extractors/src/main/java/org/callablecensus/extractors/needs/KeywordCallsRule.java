package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * A call writes a keyword, as in {@code f(x, strict=True)}, or spreads a dict whose keys the source
 * spells out.
 */
final class KeywordCallsRule extends Rule {
  KeywordCallsRule() {
    super("keyword_calls", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    ObservedCall call = seen.firstCall(ObservedCall::surelyHasKeywords);
    return call == null || !seen.callsShareASignature() || suitsTheFunction(seen)
        ? null
        : need(Requirement.of(Suggestion.serving(seen.waysOfCalling()).parameters()), call.shown());
  }

  /** Whether the code seems to pass each function the keywords that this function takes. */
  private static boolean suitsTheFunction(Observations seen) {
    return (seen.signatureIsRead() && seen.waysOfCalling().size() > 1)
        || BranchedCalls.anyDiffer(seen.calls(), (one, other) -> !one.isShapedLike(other))
        // Where a table or a branch chooses the function, it mostly chooses the options too.
        || (seen.callback().kind() != CallbackKind.PARAMETER
            && seen.firstCall(KeywordCallsRule::hasOptions) != null);
  }

  private static boolean hasOptions(ObservedCall call) {
    return call.kwargs() == Spread.Rest.DATA || !call.optionalKeywords().isEmpty();
  }
}
