package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.classify.FunctionHeader;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.needs.Observations.Mark;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * The callback's function is a stub, and its header has the shape of a runner, {@code def run(f:
 * Callable, *args)}, or of a decorator, {@code def cached(f: Callable) -> Callable: ...}.
 */
final class HeaderRule extends Rule {
  HeaderRule() {
    super("header", Evidence.SIGNATURE);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    FunctionHeader header = seen.callback().header();
    if (seen.has(Mark.OVERRIDDEN)
        || header.has(Trait.KEEPS_TYPE)
        || header.has(Trait.KEYWORDS_BETWEEN)
        || !(header.has(Trait.RUNNER_STUB) || header.has(Trait.DECORATOR_STUB))) {
      return null;
    }
    boolean keywords = header.has(Trait.KWARGS_FOLLOW) || header.has(Trait.DECORATOR_STUB);
    return need(Requirement.passedOn(0, keywords, 0), requireNonNull(header.shown()))
        .withoutForwarding();
  }
}
