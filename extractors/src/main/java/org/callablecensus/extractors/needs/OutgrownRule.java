package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * A precise Callable is called with a keyword, which its type does not allow: {@code warn:
 * Callable[[str], None]} with {@code warn(text, stacklevel=2)}.
 */
final class OutgrownRule extends Rule {
  OutgrownRule() {
    super("outgrown", Evidence.ANNOTATION);
  }

  @Override
  @Nullable Need apply(Observations seen) {
    ObservedCall call = refusedKeywordCall(seen);
    if (call == null || !seen.callsShareASignature() || seen.branchesPickACall()) {
      return null;
    }
    Signature declared = requireNonNull(seen.preciseType()).type().overloads().get(0);
    List<Parameter> parameters =
        new ArrayList<>(Suggestion.serving(seen.waysOfCalling()).parameters());
    keepDeclaredTypes(parameters, declared.parameters());
    return need(
        Requirement.of(CallableType.of(new Signature(parameters, declared.returns(), false))),
        call.shown());
  }

  /** The first call with a keyword that a precise Callable does not allow; else null. */
  static @Nullable ObservedCall refusedKeywordCall(Observations seen) {
    return seen.callback().declared() == Declared.PRECISE
        ? seen.firstCall(call -> call.has(ObservedCall.Trait.MISFIT) && call.hasKeywords())
        : null;
  }

  /** The annotation still gives the types of the parameters that are passed by position. */
  private static void keepDeclaredTypes(List<Parameter> needed, List<Parameter> declared) {
    for (int i = 0; i < Math.min(needed.size(), declared.size()); i++) {
      Parameter own = needed.get(i);
      if (own.isPositional() && declared.get(i).isPositional()) {
        needed.set(i, new Parameter(own.kind(), null, own.optional(), declared.get(i).type()));
      }
    }
  }
}
