package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.classify.ObservedCall.Trait;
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
    // After "f = wrap(f)", the keywords may be for the wrapper alone.
    ObservedCall call = seen.firstCall(one -> one.surelyHasKeywords() && !one.has(Trait.WRAPPED));
    return call == null || !seen.callsShareASignature() || suitsTheFunction(seen)
        ? null
        : need(Requirement.of(Suggestion.serving(seen.waysOfCalling()).parameters()), call.shown());
  }

  /** Whether the code seems to pass each function the keywords that this function takes. */
  private static boolean suitsTheFunction(Observations seen) {
    return (seen.signatureIsRead() && seen.waysOfCalling().size() > 1)
        || seen.branchesPickACall()
        || (isChosen(seen.callback()) && seen.firstCall(KeywordCallsRule::argumentsVary) != null);
  }

  /** Whatever table or branch chooses the function mostly chooses its further arguments too. */
  private static boolean isChosen(Callback callback) {
    return callback.kind() != CallbackKind.PARAMETER || callback.parametrized();
  }

  private static boolean argumentsVary(ObservedCall call) {
    return call.args().and(call.kwargs()) == Spread.Rest.DATA || !call.optionalKeywords().isEmpty();
  }
}
