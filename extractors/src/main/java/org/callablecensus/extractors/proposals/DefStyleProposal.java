package org.callablecensus.extractors.proposals;

import org.callablecensus.extractors.signatures.Signature;

/** The header of a def without its name: {@code (a: int, /, b: str = ...) -> R}. */
final class DefStyleProposal extends Proposal {
  DefStyleProposal() {
    super("def_style", Style.ARROW);
  }

  @Override
  String render(Signature signature) {
    return arrow(DefParameters.named(this, signature), signature);
  }
}
