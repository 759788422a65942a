package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.types.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * A precise Callable or a protocol needs what it says, apart from the parameter names that no call
 * uses.
 */
final class DeclaredRule extends Rule {
  DeclaredRule() {
    super("declared", Evidence.ANNOTATION);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    DeclaredType declared = requireNonNull(seen.preciseType());
    if (declared.isComplexOnlyByNames() && seen.calls().isEmpty()) {
      return null; // Only a call could show whether the names matter.
    } else if (OutgrownRule.refusedKeywordCall(seen) != null) {
      return null; // The declared type is too narrow, and the calls show no other.
    }
    Requirement needed = withoutNames(seen);
    ObservedCall naming = seen.firstCall(ObservedCall::usesNames);
    if (naming != null && !declared.names().isEmpty()) {
      Requirement named = Requirement.of(declared.keepingNames(namesUsed(seen.calls(), declared)));
      needed = needed.isMoreThan(named) ? needed : named;
    }
    boolean shownByCall = naming != null && needed.reason() == Reason.KEYWORDS;
    Need need =
        need(needed, shownByCall ? requireNonNull(naming).shown() : seen.callback().declaration());
    // A callback that is handed to a union may fit its simplest member.
    return seen.callback().typing().offersAChoice() && needed.reason() != Reason.POSITIONAL
        ? need.withoutForwarding()
        : need;
  }

  /** What the declaration needs if no call passes a parameter by name that it could by position. */
  static Requirement withoutNames(Observations seen) {
    return Requirement.of(requireNonNull(seen.callback().typing().neediest()).withoutNames());
  }

  /** A dict whose keys the source does not show may use any name. */
  private static Set<String> namesUsed(List<ObservedCall> calls, DeclaredType declared) {
    Set<String> names = new HashSet<>();
    for (ObservedCall call : calls) {
      if (call.usesNames() && call.arguments().doubleStar()) {
        return declared.names();
      }
      names.addAll(call.arguments().keywords());
    }
    return names;
  }
}
