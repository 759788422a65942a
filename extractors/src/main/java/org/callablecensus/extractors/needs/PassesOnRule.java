package org.callablecensus.extractors.needs;

import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * A call passes on arguments that were meant for the callback, as in {@code f(*args, **kwargs)},
 * and one ParamSpec could describe them.
 */
final class PassesOnRule extends Rule {
  PassesOnRule() {
    super("passes_on", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {

    List<ObservedCall> passing = seen.calls().stream().filter(ObservedCall::passesOn).toList();
    if (passing.isEmpty()) {
      return null;
    }
    int leading =
        seen.calls().stream().mapToInt(call -> call.arguments().leading()).min().orElseThrow();
    ObservedCall shown =
        passing.stream()
            .filter(call -> call.arguments().doubleStar())
            .findFirst()
            .orElse(passing.get(0));
    Arguments arguments = shown.arguments();
    return need(
        Requirement.passedOn(leading, arguments.doubleStar(), arguments.trailing()), shown.shown());
  }
}
