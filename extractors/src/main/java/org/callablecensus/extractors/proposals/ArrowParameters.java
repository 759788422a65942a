package org.callablecensus.extractors.proposals;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;

/** The ways in which the arrow proposals write what stands between their parentheses. */
final class ArrowParameters {
  private ArrowParameters() {}

  /** PEP 677: {@code int, **P}. */
  static String bare(Proposal proposal, Signature signature) {
    return signature.parameters().stream().map(one -> bare(proposal, one)).collect(joining(", "));
  }

  /**
   * Writes the parameters as PEP 677 does if it can spell them all, and otherwise as a def does.
   */
  static String xor(Proposal proposal, Signature signature) {
    return Proposals.SHORTHAND.features().containsAll(signature.features())
        ? bare(proposal, signature)
        : DefParameters.named(proposal, signature);
  }

  /** Positional-only ones as bare types, and the rest as in a def: {@code int, b: str}. */
  static String hybrid(Proposal proposal, Signature signature) {
    List<Parameter> all = withoutOpenTail(signature);
    Set<String> taken = DefParameters.namesOf(all);
    return DefParameters.join(all, -1, i -> hybrid(proposal, all.get(i), i, taken));
  }

  /**
   * Writes the parameters as hybrid does, except that an optional positional-only one needs a name
   * and a "/".
   */
  static String mixed(Proposal proposal, Signature signature) {
    List<Parameter> all = withoutOpenTail(signature);
    List<Boolean> needsName =
        all.stream().map(p -> p.kind() == Parameter.Kind.POSITIONAL_ONLY && p.optional()).toList();
    int last = needsName.lastIndexOf(true);
    boolean onlyOne = needsName.indexOf(true) == last;
    Set<String> taken = DefParameters.namesOf(all);
    return DefParameters.join(
        all,
        last,
        i ->
            needsName.get(i)
                ? DefParameters.named(proposal, all.get(i), onlyOne ? "_" : "_" + i, taken)
                : hybrid(proposal, all.get(i), i, taken));
  }

  private static List<Parameter> withoutOpenTail(Signature signature) {
    return signature.features().contains(Feature.OPEN_TAIL)
        ? DefParameters.expanded(signature.parameters())
        : signature.parameters();
  }

  private static String hybrid(
      Proposal proposal, Parameter parameter, int index, Set<String> taken) {
    return switch (parameter.kind()) {
      case STANDARD, KEYWORD_ONLY, VAR_POSITIONAL, VAR_KEYWORD ->
          DefParameters.named(proposal, parameter, "_" + index, taken);
      default -> bare(proposal, parameter) + (parameter.optional() ? " = ..." : "");
    };
  }

  private static String bare(Proposal proposal, Parameter parameter) {
    return switch (parameter.kind()) {
      case ANYTHING -> "...";
      case PARAM_SPEC -> "**" + proposal.write(parameter.type());
      case VARIADIC, VAR_POSITIONAL -> "*" + proposal.write(parameter.unpacked());
      default -> proposal.write(parameter.type());
    };
  }
}
