package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.Objects;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Tells what the header of a function suggests of a loose parameter, as in a stub. */
final class SignatureEvidence {
  private SignatureEvidence() {}

  /** Unconstrained, paramspec or variadic; null if no version suggests anything. */
  static @Nullable Reason of(List<Holder.OfParameter> versions) {
    if (versions.stream().anyMatch(SignatureEvidence::keepsItsType)) {
      return Reason.UNCONSTRAINED;
    }
    return versions.stream()
        .map(SignatureEvidence::relayed)
        .filter(Objects::nonNull)
        .reduce(Reason::and)
        .orElse(null);
  }

  /**
   * The most that a function's loose result needs, if it may be one of its arguments; else null.
   * The calls of such a result are those of unrelated callables.
   */
  static @Nullable Reason ofResult(PythonModule module, Definition def) {
    Reason most = null;
    for (int i = 0; i < def.formals().size(); i++) {
      Holder.OfParameter parameter = new Holder.OfParameter(module, def, i);
      if (parameter.versions().stream().anyMatch(SignatureEvidence::keepsItsType)) {
        return Reason.UNCONSTRAINED;
      }
      boolean returned = def.results().stream().anyMatch(result -> isArgument(result, parameter));
      most =
          returned && Declaration.of(parameter.annotations()).declared() == Declared.LOOSE
              ? Reason.PARAMSPEC
              : most;
    }
    return most;
  }

  private static boolean isArgument(Value value, Holder.OfParameter parameter) {
    return value instanceof Value.OfParameter own && own.formal() == parameter.index();
  }

  /** As in "def mark(f: F) -> F". */
  private static boolean keepsItsType(Holder.OfParameter parameter) {
    Term annotation = parameter.formal().annotation();
    Term returns = parameter.definition().returns();
    return annotation != null
        && returns != null
        && new WrittenType(parameter.module(), annotation).isVariableOf(returns);
  }

  /** The *args that stand before a parameter are not meant for it. */
  private static @Nullable Reason relayed(Holder.OfParameter parameter) {
    Definition def = parameter.definition();
    if (parameter.formal().kind().isPositional() && takes(def, Param.Kind.VAR_POSITIONAL)) {
      return takes(def, Param.Kind.VAR_KEYWORD) ? Reason.PARAMSPEC : Reason.VARIADIC;
    }
    boolean wraps =
        Declaration.of(parameter.module(), def.returns()).declared() == Declared.LOOSE
            && !isGivenBack(parameter);
    return wraps ? Reason.PARAMSPEC : null;
  }

  /**
   * Whether the body shows that the result is the parameter as it came, and never a wrapper of it.
   */
  private static boolean isGivenBack(Holder.OfParameter parameter) {
    boolean given = false;
    for (Value result : parameter.definition().results()) {
      List<Value> ways =
          result instanceof Value.OfVariable local
              ? parameter.module().facts().variables().get(local.index()).values()
              : List.of(result);
      if (ways.stream().anyMatch(Value.Result.class::isInstance)) {
        return false;
      }
      given |= ways.stream().anyMatch(way -> isArgument(way, parameter));
    }
    return given;
  }

  private static boolean takes(Definition def, Param.Kind kind) {
    return def.formals().stream().anyMatch(one -> one.kind() == kind);
  }
}
