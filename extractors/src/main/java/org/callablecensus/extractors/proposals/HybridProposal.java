package org.callablecensus.extractors.proposals;

import java.util.List;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;

/** Positional-only parameters as bare types, the rest as in a def: {@code (int, b: str) -> R}. */
class HybridProposal extends Proposal {
  HybridProposal() {
    this("hybrid");
  }

  HybridProposal(String name) {
    super(name, Style.ARROW);
  }

  @Override
  final String render(Signature signature) {
    List<Parameter> parameters =
        signature.features().contains(Feature.OPEN_TAIL)
            ? DefParameters.expanded(signature.parameters())
            : signature.parameters();
    return arrow(
        DefParameters.join(parameters, slash(parameters), i -> item(parameters, i)), signature);
  }

  /** The index of the parameter that "/" follows, or -1. */
  int slash(List<Parameter> parameters) {
    return -1;
  }

  String item(List<Parameter> parameters, int index) {
    Parameter parameter = parameters.get(index);
    return switch (parameter.kind()) {
      case STANDARD, KEYWORD_ONLY, VAR_POSITIONAL, VAR_KEYWORD ->
          DefParameters.named(this, parameter, "_" + index);
      default -> ShorthandProposal.item(this, parameter) + (parameter.optional() ? " = ..." : "");
    };
  }
}
