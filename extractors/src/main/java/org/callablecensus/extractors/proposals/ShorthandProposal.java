package org.callablecensus.extractors.proposals;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;

/** PEP 677: {@code (int, **P) -> R}. */
final class ShorthandProposal extends Proposal {
  ShorthandProposal() {
    super("shorthand", Style.ARROW);
  }

  @Override
  Set<Feature> features() {
    return EnumSet.of(
        Feature.ELLIPSIS, Feature.PARAMSPEC, Feature.VARIADIC, Feature.VAR_POSITIONAL);
  }

  @Override
  String render(Signature signature) {
    return arrow(parameters(this, signature), signature);
  }

  static String parameters(Proposal proposal, Signature signature) {
    StringJoiner items = new StringJoiner(", ");
    signature.parameters().forEach(parameter -> items.add(item(proposal, parameter)));
    return items.toString();
  }

  static String item(Proposal proposal, Parameter parameter) {
    return switch (parameter.kind()) {
      case ANYTHING -> "...";
      case PARAM_SPEC -> "**" + proposal.write(parameter.type());
      case VARIADIC, VAR_POSITIONAL -> "*" + proposal.write(parameter.unpacked());
      default -> proposal.write(parameter.type());
    };
  }
}
