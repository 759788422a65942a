package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNullElse;
import static org.callablecensus.extractors.rows.WrapperEffect.REWRITES;

import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.CallbackKind;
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
    if (calls.isEmpty()
        || !calls.stream().allMatch(call -> call.passesOn() && call.isShapedLike(calls.get(0)))
        || seen.wrappers().stream().anyMatch(wrapper -> wrapper.effects().contains(REWRITES))) {
      return null;
    }
    ObservedCall shown =
        requireNonNullElse(seen.firstCall(call -> call.arguments().doubleStar()), calls.get(0));
    Arguments arguments = shown.arguments();
    boolean isItem = seen.callback().kind() == CallbackKind.ELEMENT;
    if (isItem && !arguments.star()) {
      return null; // Each hook may take different keywords from the same options.
    }
    Need need =
        need(
            Requirement.passedOn(arguments.leading(), arguments.doubleStar(), arguments.trailing()),
            shown.shown());
    // Whoever adds one hook to a list hands over no arguments that a ParamSpec could be tied to.
    return isItem ? need.withoutForwarding() : need;
  }
}
