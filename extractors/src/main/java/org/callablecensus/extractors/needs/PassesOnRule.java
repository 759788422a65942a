package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNullElse;
import static org.callablecensus.extractors.rows.WrapperEffect.REWRITES;

import java.util.List;
import org.callablecensus.extractors.classify.GivenFunction;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.classify.ObservedCall.Trait;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * Every call passes on arguments that were meant for the callback, as in {@code f(*args,
 * **kwargs)}, and one ParamSpec could describe them.
 */
final class PassesOnRule extends Rule {
  /** Fewer functions than this often have the same number of parameters by chance. */
  private static final int ENOUGH_ALIKE = 3;

  PassesOnRule() {
    super("passes_on", Evidence.CALLS);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    List<ObservedCall> calls = seen.calls();
    if (calls.isEmpty()
        || !calls.stream().allMatch(call -> passesAllOn(call) && call.isShapedLike(calls.get(0)))
        || seen.wrappers().stream().anyMatch(wrapper -> wrapper.effects().contains(REWRITES))
        || isGivenOneKindOfFunction(seen)) {
      return null;
    }
    ObservedCall shown =
        requireNonNullElse(seen.firstCall(call -> call.arguments().doubleStar()), calls.get(0));
    Arguments arguments = shown.arguments();
    Need need =
        need(
            Requirement.passedOn(arguments.leading(), arguments.doubleStar(), arguments.trailing()),
            shown.shown());
    // Whoever adds one hook to a list hands over no arguments that a ParamSpec could be tied to.
    return seen.callback().kind() == CallbackKind.ELEMENT ? need.withoutForwarding() : need;
  }

  /** A wrapper that leaves out *args or **kwargs was written for functions that its author knew. */
  private static boolean passesAllOn(ObservedCall call) {
    return call.passesOn()
        && (call.has(Trait.FED_BY_ITS_GIVER)
            || (call.arguments().star() && call.arguments().doubleStar()));
  }

  /** The wrapper may then take *args only for convenience. */
  private static boolean isGivenOneKindOfFunction(Observations seen) {
    List<GivenFunction> known =
        seen.given().stream().filter(function -> !function.signatures().isEmpty()).toList();
    return known.size() >= ENOUGH_ALIKE && GivenFunction.commonLength(known) >= 0;
  }
}
