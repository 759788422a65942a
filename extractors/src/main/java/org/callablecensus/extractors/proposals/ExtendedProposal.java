package org.callablecensus.extractors.proposals;

import java.util.Set;
import java.util.StringJoiner;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;

/** Mypy's argument constructors: {@code Callable[[int, DefaultArg(str, 'b')], R]}. */
final class ExtendedProposal extends CallableProposal {
  ExtendedProposal() {
    super("extended");
  }

  @Override
  Set<Feature> features() {
    return ANY_SIGNATURE;
  }

  @Override
  String render(Signature signature) {
    if (Proposals.CALLABLE.features().containsAll(signature.features())
        && !signature.has(Parameter.Kind.VAR_POSITIONAL)) {
      return super.render(signature);
    }
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (Parameter parameter : DefParameters.expanded(signature.parameters())) {
      items.add(item(parameter, write(parameter.type())));
    }
    return subscript(items.toString(), signature);
  }

  private static String item(Parameter parameter, String type) {
    String prefix = parameter.optional() ? "Default" : "";
    String named = "(" + type + ", '" + parameter.name() + "')";
    return switch (parameter.kind()) {
      case STANDARD -> prefix + "Arg" + named;
      case KEYWORD_ONLY -> prefix + "NamedArg" + named;
      case VAR_POSITIONAL -> "VarArg(" + type + ")";
      case VAR_KEYWORD -> "KwArg(" + type + ")";
      case VARIADIC -> "*" + type;
      default -> parameter.optional() ? "DefaultArg(" + type + ")" : type;
    };
  }
}
