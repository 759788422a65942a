package org.callablecensus.extractors.proposals;

import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;

/** Every proposal that the census spells. A new one is registered here. */
public final class Proposals {
  public static final Proposal CALLABLE = new CallableProposal();
  private static final Proposal EXTENDED = new ExtendedProposal();

  /** PEP 677: {@code (int, **P) -> R}. */
  public static final ArrowProposal SHORTHAND =
      new ArrowProposal(
          "shorthand",
          EnumSet.of(Feature.ELLIPSIS, Feature.PARAMSPEC, Feature.VARIADIC, Feature.VAR_POSITIONAL),
          ArrowParameters::bare,
          ArrowTemplate.PEP_677);

  public static final ArrowProposal HYBRID = arrow("hybrid", ArrowParameters::hybrid);

  public static final List<ArrowProposal> ARROWS =
      List.of(
          SHORTHAND,
          arrow("def_style", DefParameters::named),
          arrow("xor", ArrowParameters::xor),
          HYBRID,
          arrow("mixed", ArrowParameters::mixed));

  public static final List<Proposal> ALL =
      Stream.concat(
              Stream.of(
                  CALLABLE,
                  EXTENDED,
                  new UnpackProposal(),
                  new ProtocolProposal(),
                  new FunctionProposal()),
              ARROWS.stream())
          .toList();

  private Proposals() {}

  private static ArrowProposal arrow(
      String name, BiFunction<Proposal, Signature, String> parameters) {
    return new ArrowProposal(name, Proposal.ANY_SIGNATURE, parameters, ArrowTemplate.PEP_677);
  }

  /** One signature as an expression of today's Python, with mypy's Arg where that is needed. */
  public static String asPython(CallableType type) {
    return (CALLABLE.lacks(type).isEmpty() ? CALLABLE : EXTENDED).render(type);
  }

  /**
   * Any callable, even one that the typing specification forbids: as an arrow, or else a protocol.
   */
  public static String suggest(CallableType type) {
    Proposal proposal = HYBRID.lacks(type).isEmpty() ? HYBRID : new ProtocolProposal();
    return proposal.render(type);
  }

  /** A def as it would stand in a class body, with its receiver put back. */
  public static String method(String name, Signature signature) {
    return new ProtocolProposal().method(name, signature);
  }

  /** A type with its callables as they were written. */
  public static String asWritten(Type type) {
    return new ProtocolProposal().write(type);
  }
}
