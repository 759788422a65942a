package org.callablecensus.extractors.proposals;

import org.callablecensus.extractors.signatures.Signature;

/** A function used as a type. */
final class FunctionProposal extends Proposal {
  FunctionProposal() {
    super("function", Style.STATEMENT);
  }

  @Override
  String render(Signature signature) {
    return def(this, "F", DefParameters.named(this, signature), signature);
  }

  static String def(Proposal proposal, String name, String parameters, Signature signature) {
    String keyword = signature.async() ? "async def " : "def ";
    return keyword
        + name
        + "("
        + parameters
        + ") -> "
        + proposal.write(signature.returns())
        + ": ...";
  }
}
