package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * A call spreads values that are only known when the program runs, as in {@code f(**options)}. No
 * syntax could name those parameters.
 */
final class SpreadDataRule extends Rule {
  SpreadDataRule() {
    super("spread_data", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    ObservedCall call = seen.firstCall(one -> spreadsData(one, seen.signatureIsRead()));
    if (call == null || seen.firstCall(SpreadDataRule::showsAnotherNeed) != null) {
      return null;
    }
    if (!seen.signatureIsRead() && seen.givenSignatures().size() == 1) {
      return null; // The spread values may always be the same ones.
    }
    Need need = need(Requirement.DYNAMIC, call.shown());
    return holdsForEveryCaller(call, seen) ? need : need.withoutForwarding();
  }

  private static boolean showsAnotherNeed(ObservedCall call) {
    return call.hasKeywords()
        || !call.spreads()
        || call.passesOn()
        || (call.callee() == ObservedCall.Callee.GIVEN && call.kwargs() == Spread.Rest.OWN);
  }

  /** False where the caller that hands the callback over may choose the data, or leave it empty. */
  private static boolean holdsForEveryCaller(ObservedCall call, Observations seen) {
    return call.callee() == ObservedCall.Callee.PICKED
        || (seen.signatureIsRead() && !call.mayRepackArgs());
  }

  private static boolean spreadsData(ObservedCall call, boolean signatureIsRead) {
    boolean options = call.kwargs() == Spread.Rest.DATA;
    boolean mayBeWrapped = call.mayRepackArgs() || call.args() == Spread.Rest.OWN;
    return switch (call.callee()) {
      case PICKED -> options || (call.arguments().star() && !addsToOwnArgs(call));
      case MIXED, RESULT, DECORATED -> false;
      // For one function, a tuple often has a fixed length. Together with a dict, it is often a
      // wrapper's *args in another form.
      case GIVEN, VARIABLE ->
          options && (!call.arguments().star() || (signatureIsRead && !mayBeWrapped));
    };
  }

  /** As in "cache[name](self, *args)", where all the entries may be wrappers of one shape. */
  private static boolean addsToOwnArgs(ObservedCall call) {
    return call.args() == Spread.Rest.OWN && !call.arguments().doubleStar() && call.length() > 0;
  }
}
