package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.classify.FunctionHeader;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.classify.GivenFunction;
import org.callablecensus.extractors.needs.Observations.Mark;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * Nothing calls the callback, and every function that it is given takes the same number of required
 * positional parameters, and no others.
 */
final class GivenRule extends Rule {
  GivenRule() {
    super("given", Evidence.GIVEN);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    if (seen.callback().typing().looseAlias() != null) {
      return null; // The other uses of the alias may be given other functions.
    }
    int length =
        mayBeCalledOtherwise(seen) || isOnlyInspected(seen)
            ? -1
            : GivenFunction.commonLength(seen.given());
    return length >= 0
        ? need(
            Requirement.of(Suggestion.positional(length, length)),
            requireNonNull(seen.given().get(0).shown()))
        : null;
  }

  /** Any function will then do, whatever it happens to be given. */
  private static boolean isOnlyInspected(Observations seen) {
    return seen.has(Mark.INSPECTED) && !seen.has(Mark.LEAVES_SIGHT);
  }

  /**
   * Whether it may be called in a way that the given functions do not show, or be a decorator's
   * argument, which takes other functions elsewhere.
   */
  private static boolean mayBeCalledOtherwise(Observations seen) {
    FunctionHeader header = seen.callback().header();
    return seen.reachesACall()
        || seen.has(Mark.HANDED_ON)
        || seen.has(Mark.LOST)
        || seen.signatureIsRead()
        || header.has(Trait.NO_BODY)
        || header.has(Trait.ARGS_FOLLOW)
        || header.has(Trait.KEEPS_TYPE)
        || seen.given().stream().anyMatch(GivenFunction::decorated);
  }
}
