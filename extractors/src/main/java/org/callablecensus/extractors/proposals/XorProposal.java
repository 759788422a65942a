package org.callablecensus.extractors.proposals;

import org.callablecensus.extractors.signatures.Signature;

/** The shorthand where that can spell a callable, and else the def style, never mixed. */
final class XorProposal extends Proposal {
  XorProposal() {
    super("xor", Style.ARROW);
  }

  @Override
  String render(Signature signature) {
    boolean simple = Proposals.SHORTHAND.features().containsAll(signature.features());
    return arrow(
        simple
            ? ShorthandProposal.parameters(this, signature)
            : DefParameters.named(this, signature),
        signature);
  }
}
