package org.callablecensus.extractors.proposals;

import java.util.List;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;

/** Every proposal that the census spells. A new one is registered here. */
public final class Proposals {
  public static final Proposal CALLABLE = new CallableProposal();
  public static final Proposal SHORTHAND = new ShorthandProposal();
  public static final Proposal HYBRID = new HybridProposal();

  public static final List<Proposal> ALL =
      List.of(
          CALLABLE,
          new ExtendedProposal(),
          new UnpackProposal(),
          new ProtocolProposal(),
          new FunctionProposal(),
          SHORTHAND,
          new DefStyleProposal(),
          new XorProposal(),
          HYBRID,
          new MixedProposal());

  private Proposals() {}

  /** A def as it would stand in a class body, with its receiver put back. */
  public static String method(String name, Signature signature) {
    return new ProtocolProposal().method(name, signature);
  }

  /** A type with its callables as they were written. */
  public static String asWritten(Type type) {
    return new ProtocolProposal().write(type);
  }
}
