package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.Objects;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Need;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Tells what the header of a function suggests of a loose parameter, as in a stub. */
final class SignatureEvidence {
  private SignatureEvidence() {}

  /** Unconstrained, paramspec or variadic; null if no version suggests anything. */
  static @Nullable Need of(List<Holder.OfParameter> versions) {
    if (versions.stream().anyMatch(SignatureEvidence::keepsItsType)) {
      return Need.of(Reason.UNCONSTRAINED);
    }
    return versions.stream()
        .map(SignatureEvidence::relayed)
        .filter(Objects::nonNull)
        .reduce(Need::and)
        .orElse(null);
  }

  static boolean isArgument(Value value, Holder.OfParameter parameter) {
    return value instanceof Value.OfParameter own && own.formal() == parameter.index();
  }

  /** As in "def mark(f: F) -> F". */
  static boolean keepsItsType(Holder.OfParameter parameter) {
    Term annotation = parameter.formal().annotation();
    Term returns = parameter.definition().returns();
    return annotation != null
        && returns != null
        && new WrittenType(parameter.module(), annotation).isVariableOf(returns);
  }

  /** The *args that stand before a parameter are not meant for it. */
  static boolean precedesStar(Holder.OfParameter parameter) {
    return parameter.formal().kind().isPositional()
        && parameter.definition().takes(Param.Kind.VAR_POSITIONAL);
  }

  private static @Nullable Need relayed(Holder.OfParameter parameter) {
    Definition def = parameter.definition();
    if (precedesStar(parameter)) {
      return Need.of(def.takes(Param.Kind.VAR_KEYWORD) ? Reason.PARAMSPEC : Reason.VARIADIC);
    }
    boolean wraps =
        Declaration.of(parameter.module(), def.returns()).declared() == Declared.LOOSE
            && !isGivenBack(parameter);
    return wraps
        ? new Need(Category.PARAMSPEC, mayBeDecorated(parameter) ? Reason.PARAMSPEC : null)
        : null;
  }

  /** What a decorator decorates is its first callable, and is never given by keyword or by name. */
  static boolean mayBeDecorated(Holder.OfParameter parameter) {
    List<Declaration> upToIt =
        parameter.definition().formals().subList(0, parameter.index() + 1).stream()
            .map(formal -> Declaration.of(parameter.module(), formal.annotation()))
            .toList();
    Declaration own = upToIt.get(parameter.index());
    return parameter.formal().kind().isPositional()
        && own.isCallable()
        && !own.allowsText()
        && upToIt.stream().filter(Declaration::isCallable).count() == 1;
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
}
