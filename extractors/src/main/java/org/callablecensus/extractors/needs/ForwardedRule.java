package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.FunctionHeader;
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
    // Where the receiver gets unlike functions, this callback may be just one kind of them.
    if (received == null
        || !seen.calls().isEmpty()
        || received.rule().equals(UnlikeFunctionsRule.NAME)) {
      return null;
    }
    // A runner's or decorator's own arguments are mere data by the time that a helper spreads them.
    FunctionHeader header = seen.callback().header();
    boolean hasOwnArguments = header.argsFollow() || header.keepsType();
    return received.reason() == Reason.DYNAMIC && hasOwnArguments
        ? null
        : need(received.requirement(), received.shown());
  }
}
