package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.FunctionHeader;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A callback that nothing calls is handed to another one, and needs what that one needs. {@link
 * NeedSolver} follows the handovers.
 */
final class ForwardedRule extends Rule {
  static final String NAME = "forwarded";

  ForwardedRule() {
    super(NAME, Evidence.FORWARDED);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    Need received = seen.received();
    return received == null
            || !seen.calls().isEmpty()
            || !carriesOver(received, seen.callback().header())
        ? null
        : need(received.requirement(), received.shown());
  }

  private static boolean carriesOver(Need received, FunctionHeader header) {
    if (received.reason() != Reason.DYNAMIC) {
      return received.reason() != Reason.PARAMSPEC || !header.has(Trait.KEYWORDS_BETWEEN);
    }
    // A runner's or decorator's own arguments are mere data by the time that a helper spreads them.
    return !header.has(Trait.ARGS_FOLLOW) && !header.has(Trait.KEEPS_TYPE);
  }
}
