package org.callablecensus.extractors.proposals;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;

/** Today's Callable, with ParamSpec, Concatenate and *Ts. Two other proposals build on it. */
class CallableProposal extends Proposal {
  CallableProposal() {
    this("callable");
  }

  CallableProposal(String name) {
    super(name, Style.SUBSCRIPT);
  }

  @Override
  Set<Feature> features() {
    return EnumSet.of(
        Feature.ELLIPSIS,
        Feature.OPEN_TAIL,
        Feature.PARAMSPEC,
        Feature.VARIADIC,
        Feature.VAR_POSITIONAL);
  }

  @Override
  final String render(CallableType type) {
    return type.bare() ? "Callable" : super.render(type);
  }

  @Override
  String render(Signature signature) {
    StringJoiner items = new StringJoiner(", ");
    for (Parameter parameter : signature.parameters()) {
      items.add(
          switch (parameter.kind()) {
            case ANYTHING -> "...";
            case VARIADIC, VAR_POSITIONAL -> "*" + write(parameter.unpacked());
            default -> write(parameter.type());
          });
    }
    if (!signature.has(Parameter.Kind.ANYTHING) && !signature.has(Parameter.Kind.PARAM_SPEC)) {
      return subscript("[" + items + "]", signature);
    }
    boolean alone = signature.parameters().size() == 1;
    return subscript(alone ? items.toString() : "Concatenate[" + items + "]", signature);
  }
}
