package org.callablecensus.extractors.proposals;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;

/** A callback protocol, on one line. */
final class ProtocolProposal extends Proposal {
  ProtocolProposal() {
    super("protocol", Style.STATEMENT);
  }

  @Override
  Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  String render(CallableType type) {
    StringJoiner body = new StringJoiner("; ", "class F(Protocol): ", "");
    type.members().forEach(body::add);
    String decorator = type.overloads().size() > 1 ? "@overload " : "";
    type.overloads().forEach(signature -> body.add(decorator + render(signature)));
    return body.toString();
  }

  @Override
  String render(Signature signature) {
    return method("__call__", signature);
  }

  String method(String name, Signature signature) {
    String parameters = DefParameters.named(this, signature);
    String self =
        signature.parameters().stream().anyMatch(p -> "self".equals(p.name())) ? "_self" : "self";
    return FunctionProposal.def(
        this, name, parameters.isEmpty() ? self : self + ", " + parameters, signature);
  }
}
