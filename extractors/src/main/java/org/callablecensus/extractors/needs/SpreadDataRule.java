package org.callablecensus.extractors.needs;

import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.classify.ObservedCall.Trait;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * Every call spreads values that are only known when the program runs, as in {@code f(**options)}.
 * No syntax could name those parameters.
 */
final class SpreadDataRule extends Rule {
  SpreadDataRule() {
    super("spread_data", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    List<ObservedCall> calls = seen.calls();
    boolean signatureIsRead = seen.signatureIsRead();
    if (calls.isEmpty() || !calls.stream().allMatch(SpreadDataRule::spreadsData)) {
      return null;
    }
    if (!signatureIsRead
        && (seen.givenSignatures().size() == 1 || seen.callback().parametrized())) {
      return null; // The spread values may always be the same ones.
    }
    ObservedCall call = calls.get(0);
    Need need = need(Requirement.DYNAMIC, call.shown());
    return holdsForEveryCaller(call, signatureIsRead) ? need : need.withoutForwarding();
  }

  private static boolean spreadsData(ObservedCall call) {
    // A syntax for "(Item, ...)" would help "f(item, **options)", so that is not dynamic.
    if (call.length() > 0 || call.hasKeywords() || call.has(Trait.REBOUND)) {
      return false;
    }
    return switch (call.callee()) {
      case PICKED -> givesAnEntryData(call);
      case GIVEN, VARIABLE -> givesOneFunctionData(call);
      case MIXED, PART, RESULT, DECORATED -> false;
    };
  }

  /**
   * In "hooks[name](*args, **kwargs)", the caller only relays its own arguments, and all the
   * entries may have one shape.
   */
  private static boolean givesAnEntryData(ObservedCall call) {
    return call.kwargs() == Spread.Rest.DATA
        || call.args() == Spread.Rest.DATA
        || (call.args() == Spread.Rest.OWN && !call.arguments().doubleStar());
  }

  /**
   * A tuple often has a fixed length. With a dict, it is often a wrapper's *args in another form.
   */
  private static boolean givesOneFunctionData(ObservedCall call) {
    return call.kwargs() == Spread.Rest.DATA && !call.arguments().star();
  }

  /** False where the caller that hands the callback over may choose the data, or leave it empty. */
  private static boolean holdsForEveryCaller(ObservedCall call, boolean signatureIsRead) {
    return call.callee() == ObservedCall.Callee.PICKED
        || (signatureIsRead && !call.has(Trait.IN_VARIADIC_FUNCTION));
  }
}
