package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Arguments;

/** Whether a call binds to a signature. */
public final class Fit {
  private Fit() {}

  /** Whether it binds to any overload. */
  public static Verdict of(Arguments call, CallableType type) {
    Verdict verdict = Verdict.NO;
    for (int i = 0; i < type.overloads().size() && verdict != Verdict.YES; i++) {
      verdict = verdict.or(of(call, type.overloads().get(i)));
    }
    return verdict;
  }

  /** Yes if it binds whatever its starred arguments hold, and no if it never does. */
  public static Verdict of(Arguments call, Signature written) {
    if (!call.keywords().isEmpty() && !mayTake(written, call.keywords().get(0))) {
      return Verdict.NO; // Each call of many overloads would sort the parameters of them all.
    }
    Signature signature = UnpackedTuples.spread(written);
    Slots slots = Slots.of(signature, true);
    int least = call.positional();
    int most = call.star() ? Math.max(least, slots.positional().size()) + 1 : least;
    Verdict verdict = withCount(call, slots, least);
    for (int count = least + 1; count <= most && verdict != Verdict.UNKNOWN; count++) {
      verdict = verdict.agreed(withCount(call, slots, count));
    }
    boolean open =
        slots.vague()
            || signature.has(Parameter.Kind.PARAM_SPEC)
            || signature.has(Parameter.Kind.VARIADIC);
    return open ? verdict.and(Verdict.UNKNOWN) : verdict;
  }

  private static boolean mayTake(Signature signature, String keyword) {
    for (Parameter parameter : signature.parameters()) {
      boolean takes =
          switch (parameter.kind()) {
            case VAR_KEYWORD, PARAM_SPEC, ANYTHING -> true;
            default -> keyword.equals(parameter.keyword());
          };
      if (takes) {
        return true;
      }
    }
    return false;
  }

  private static Verdict withCount(Arguments call, Slots slots, int count) {
    if (call.keywords().isEmpty() && !call.doubleStar()) {
      return Verdict.of(slots.takesOnly(count));
    }
    Slots.Keywords keywords = slots.after(count);
    if (keywords == null || !call.keywords().stream().allMatch(keywords::allows)) {
      return Verdict.NO;
    }
    boolean complete = call.keywords().containsAll(keywords.required());
    if (!call.doubleStar()) {
      return Verdict.of(complete);
    }
    return complete && keywords.open() && keywords.taken().isEmpty()
        ? Verdict.YES
        : Verdict.UNKNOWN;
  }

  /** Whether the arguments are already more than any call could have. */
  static boolean isOverfull(Arguments given, Signature signature) {
    return of(new Arguments(given.leading(), 0, true, given.keywords(), true), signature)
        == Verdict.NO;
  }

  /** Whether a call that binds relies on a default. */
  public static boolean usesDefault(Arguments call, Signature signature) {
    Slots slots = Slots.of(signature, true);
    List<Parameter> unfilled = new ArrayList<>(slots.keywordOnly());
    if (!call.star() && call.positional() < slots.positional().size()) {
      unfilled.addAll(slots.positional().subList(call.positional(), slots.positional().size()));
    }
    for (Parameter parameter : unfilled) {
      String keyword = parameter.keyword();
      boolean given = keyword != null && (call.doubleStar() || call.keywords().contains(keyword));
      if (parameter.optional() && !given) {
        return true;
      }
    }
    return false;
  }
}
