package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.List;

/**
 * Expands an unpacked tuple such as {@code *tuple[int, str]} into the parameters that it stands
 * for. A TypeVarTuple cannot be expanded.
 */
final class UnpackedTuples {
  private static final Type DOTS = new Type.Atom("...");
  private static final Type NOTHING = new Type.Bracketed("(", List.of(), ")");

  private UnpackedTuples() {}

  /** Replaces each unpacked tuple by the parameters that it stands for. */
  static Signature spread(Signature signature) {
    if (!signature.has(Parameter.Kind.VARIADIC)) {
      return signature;
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : signature.parameters()) {
      if (parameter.kind() == Parameter.Kind.VARIADIC) {
        spread(parameter.type(), parameters);
      } else {
        parameters.add(parameter);
      }
    }
    return new Signature(parameters, signature.returns(), signature.async());
  }

  private static void spread(Type unpacked, List<Parameter> out) {
    if (!(unpacked instanceof Type.Bracketed tuple
        && tuple.open().matches("(.*\\.)?[tT]uple\\["))) {
      out.add(Parameter.unnamed(Parameter.Kind.VARIADIC, unpacked));
    } else if (tuple.items().contains(DOTS)) {
      out.add(Parameter.unnamed(Parameter.Kind.VAR_POSITIONAL, tuple.items().get(0)));
    } else {
      for (Type item : tuple.items()) {
        if (item instanceof Type.Bracketed inner && inner.open().matches("\\*|(.*\\.)?Unpack\\[")) {
          spread(inner.items().get(0), out);
        } else if (!item.equals(NOTHING)) {
          out.add(Parameter.unnamed(Parameter.Kind.POSITIONAL_ONLY, item));
        }
      }
    }
  }
}
