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

    ObservedCall call = seen.firstCall(SpreadDataRule::spreadsData);
    return call == null || seen.firstCall(ObservedCall::hasKeywords) != null
        ? null
        : need(Requirement.DYNAMIC, call.shown());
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
