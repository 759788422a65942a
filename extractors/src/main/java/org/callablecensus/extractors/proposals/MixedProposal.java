package org.callablecensus.extractors.proposals;

import java.util.List;
import org.callablecensus.extractors.signatures.Parameter;

/** As hybrid, but an optional positional-only parameter needs a name and a "/". */
final class MixedProposal extends HybridProposal {
  MixedProposal() {
    super("mixed");
  }

  @Override
  int slash(List<Parameter> parameters) {
    int last = parameters.size() - 1;
    while (last >= 0 && !needsName(parameters.get(last))) {
      last--;
    }
    return last;
  }

  @Override
  String item(List<Parameter> parameters, int index) {
    if (!needsName(parameters.get(index))) {
      return super.item(parameters, index);
    }
    boolean only = parameters.stream().filter(MixedProposal::needsName).limit(2).count() == 1;
    return DefParameters.named(this, parameters.get(index), only ? "_" : "_" + index);
  }

  private static boolean needsName(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.POSITIONAL_ONLY && parameter.optional();
  }
}
