package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.FunctionHeader;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Evidence;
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
    return received == null || !seen.calls().isEmpty() || !carriesOver(received, seen)
        ? null
        : need(received.requirement(), received.shown());
  }

  private static boolean carriesOver(Need received, Observations seen) {
    if (seen.callback().kind() == CallbackKind.RESULT
        && received.reason().category() == Category.COMPLEX) {
      return false; // What one caller does with a result need not hold for the others.
    }
    FunctionHeader header = seen.callback().header();
    return switch (received.reason()) {
      case PARAMSPEC -> !header.has(Trait.KEYWORDS_BETWEEN) && canBindParamSpec(received, seen);
      // Code that reads the signature may choose the receiver to suit each function.
      case KEYWORDS -> !seen.signatureIsRead() && !header.has(Trait.KEEPS_TYPE);
      // The receiver may add those members itself.
      case MEMBERS -> false;
      // A runner's or decorator's own arguments are mere data by the time a helper spreads them.
      case DYNAMIC -> !header.has(Trait.ARGS_FOLLOW) && !header.has(Trait.KEEPS_TYPE);
      default -> true;
    };
  }

  /**
   * A variable has no header that could tie a ParamSpec to its arguments. And a declared ParamSpec
   * often occurs only once in its header, where it means no more than "...".
   */
  private static boolean canBindParamSpec(Need received, Observations seen) {
    CallbackKind kind = seen.callback().kind();
    return (kind == CallbackKind.PARAMETER || kind == CallbackKind.RESULT)
        && received.evidence() != Evidence.ANNOTATION;
  }
}
