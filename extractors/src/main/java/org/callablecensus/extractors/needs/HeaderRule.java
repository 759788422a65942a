package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.classify.FunctionHeader;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * The header of the callback's function has the shape of a runner, {@code def run(f: Callable,
 * *args)}, or of a decorator in a stub, {@code def cached(f: Callable) -> Callable: ...}.
 */
final class HeaderRule extends Rule {
  HeaderRule() {
    super("header", Evidence.SIGNATURE);
  }

  @Override
  @Nullable Need apply(Observations seen) {

    FunctionHeader header = seen.callback().header();
    if (!seen.calls().isEmpty() || !(header.argsFollow() || header.isDecoratorStub())) {
      return null;
    }
    boolean keywords = header.kwargsFollow() || header.isDecoratorStub();
    return need(Requirement.passedOn(0, keywords, 0), requireNonNull(header.shown()));
  }
}
