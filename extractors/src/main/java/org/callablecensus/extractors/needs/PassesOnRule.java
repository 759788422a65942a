package org.callablecensus.extractors.needs;

import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * Every call passes on arguments that were meant for the callback, as in {@code f(*args,
 * **kwargs)}, and one ParamSpec could describe them.
 */
final class PassesOnRule extends Rule {
  PassesOnRule() {
    super("passes_on", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {

    List<ObservedCall> calls = seen.calls();
    if (calls.isEmpty() || !calls.stream().allMatch(ObservedCall::passesOn)) {
      return null;
    }
    int leading = calls.stream().mapToInt(call -> call.arguments().leading()).min().orElseThrow();
    ObservedCall shown =
        calls.stream()
            .filter(call -> call.arguments().doubleStar())
            .findFirst()
            .orElse(calls.get(0));
    Arguments arguments = shown.arguments();
    return need(
        Requirement.passedOn(leading, arguments.doubleStar(), arguments.trailing()), shown.shown());
  }
}
