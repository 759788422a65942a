package org.callablecensus.extractors.needs;

import java.util.List;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Suggestion;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.types.DeclaredType;

/**
 * The simplest signature that fits the uses of a callback, or the finding that none does.
 *
 * @param type {@code (...) -> R} if the reason is dynamic or unconstrained
 */
public record Requirement(Reason reason, CallableType type) {
  /** The callback is called in ways that no one signature describes. */
  static final Requirement DYNAMIC =
      new Requirement(Reason.DYNAMIC, CallableType.of(Signature.ANY));

  /** Any callable will do. */
  static final Requirement UNCONSTRAINED = of(CallableType.of(Signature.ANY));

  static Requirement of(CallableType type) {
    return new Requirement(Reason.of(type.features()), type);
  }

  static Requirement of(DeclaredType.Variant declared) {
    return new Requirement(declared.reason(), declared.type());
  }

  static Requirement of(List<Parameter> parameters) {
    return of(CallableType.of(new Signature(parameters, Type.ANY, false)));
  }

  /** Some positional parameters, and then a ParamSpec, or *Ts if no keywords are passed on. */
  static Requirement passedOn(int leading, boolean keywords, int trailing) {
    List<Parameter> parameters = Suggestion.positional(leading, leading);
    if (keywords) {
      parameters.add(Parameter.unnamed(Parameter.Kind.PARAM_SPEC, new Type.Atom("P")));
    } else {
      parameters.add(Parameter.unnamed(Parameter.Kind.VARIADIC, new Type.Atom("Ts")));
      parameters.addAll(Suggestion.positional(trailing, trailing));
    }
    return of(parameters);
  }

  /** Whether it is what a decorator or a runner needs, which takes a callable of any signature. */
  boolean isGeneric() {
    return reason == Reason.WRAPPER_KEYWORDS || reason.category() == Category.PARAMSPEC;
  }

  boolean isMoreThan(Requirement other) {
    return reason.compareTo(other.reason) < 0;
  }
}
