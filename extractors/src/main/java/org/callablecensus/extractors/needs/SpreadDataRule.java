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
   * A function that takes *args and then spreads another tuple has most likely just repacked them.
   */
  private static boolean spreadsData(ObservedCall call) {
    return switch (call.callee()) {
      case PICKED -> call.spreads();
      case DECORATED -> false;
      case GIVEN, VARIABLE ->
          call.args().and(call.kwargs()) == Spread.Rest.DATA && !call.mayRepackArgs();
    };
  }
}
