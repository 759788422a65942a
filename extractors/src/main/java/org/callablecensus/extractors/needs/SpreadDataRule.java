package org.callablecensus.extractors.needs;

import java.util.List;
import org.callablecensus.extractors.classify.GivenFunction;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.CallableType;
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
    if (isGivenOneSignature(seen)) {
      return null;
    }
    ObservedCall call = seen.firstCall(SpreadDataRule::spreadsData);
    return call == null || seen.firstCall(ObservedCall::hasKeywords) != null
        ? null
        : need(Requirement.DYNAMIC, call.shown());
  }

  /**
   * If all the given functions share a signature, the spread values may always be the same ones.
   */
  private static boolean isGivenOneSignature(Observations seen) {
    List<List<CallableType>> signatures =
        seen.given().stream().map(GivenFunction::signatures).distinct().toList();
    return signatures.size() == 1 && signatures.get(0).size() == 1;
  }

  /**
   * For one function, a tuple alone shows too little: it often has a fixed length, or is repacked
   * *args.
   */
  private static boolean spreadsData(ObservedCall call) {
    return switch (call.callee()) {
      case PICKED -> call.arguments().star() || call.kwargs() == Spread.Rest.DATA;
      case DECORATED -> false;
      case MIXED -> call.args().and(call.kwargs()) == Spread.Rest.DATA;
      case GIVEN, VARIABLE -> call.kwargs() == Spread.Rest.DATA && !call.mayRepackArgs();
    };
  }
}
