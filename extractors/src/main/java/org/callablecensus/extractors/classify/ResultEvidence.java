package org.callablecensus.extractors.classify;

import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Need;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a loose result has the signature of its function's argument, as a decorator's has.
 * The calls of such a result are those of unrelated callables, and do not add up.
 */
final class ResultEvidence {
  private ResultEvidence() {}

  /** The most that such a result needs; null for any other. */
  static @Nullable Need of(Inference inference, Origin result, Declaration declaration) {
    if (!(result.holder() instanceof Holder.OfFunction function)) {
      return null;
    } else if (!result.steps().equals("r")) {
      return declaration.isVariable() ? Need.of(Reason.UNCONSTRAINED) : null;
    }
    PythonModule module = function.module();
    Definition def = function.definition();
    Need most = null;
    for (int i = 0; i < def.formals().size(); i++) {
      Holder.OfParameter parameter = new Holder.OfParameter(module, def, i);
      if (parameter.versions().stream().anyMatch(SignatureEvidence::keepsItsType)) {
        return Need.of(Reason.UNCONSTRAINED);
      } else if (Declaration.of(parameter.annotations()).declared() == Declared.LOOSE
          && (isReturned(parameter) || isWrapped(inference, parameter))) {
        most = Need.of(Reason.PARAMSPEC);
      }
    }
    return most;
  }

  private static boolean isReturned(Holder.OfParameter parameter) {
    return parameter.definition().results().stream()
        .anyMatch(result -> SignatureEvidence.isArgument(result, parameter));
  }

  /** A returned def without *args has a signature of its own. */
  private static boolean isWrapped(Inference inference, Holder.OfParameter parameter) {
    return SignatureEvidence.mayBeDecorated(parameter)
        && parameter.definition().results().stream()
            .flatMap(result -> inference.typeOf(parameter.module(), result).types().stream())
            .flatMap(type -> definitions(type).stream())
            .allMatch(def -> def.takes(Param.Kind.VAR_POSITIONAL));
  }

  private static List<Definition> definitions(Inferred type) {
    return type instanceof Inferred.Defined defined ? defined.functions().definitions() : List.of();
  }
}
