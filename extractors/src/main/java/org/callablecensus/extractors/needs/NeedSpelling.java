package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.extractors.classify.CallbackTyping;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.syntax.Folding;
import org.jspecify.annotations.Nullable;

/**
 * A need as it would be written.
 *
 * @param suggested null for a precise declaration, and where no signature would say more than
 *     {@code ...}
 * @param spelledBy the names of the proposals that can spell the needed signature, sorted
 * @param spelledAs their spellings, in that order; null if today's Callable can spell it
 */
public record NeedSpelling(
    @Nullable String suggested, List<String> spelledBy, @Nullable List<String> spelledAs) {
  private static final int MAX_CHARACTERS = 10_000;

  /** Spells a need with the return type that its callback declares. */
  public static NeedSpelling of(Need need, CallbackTyping typing, List<Proposal> proposals) {
    CallableType needed = need.requirement().type();
    CallableType type = typing.decider() != null ? needed : needed.returning(typing.returns());
    List<Proposal> able = new ArrayList<>(Proposal.ableToSpell(proposals, type));
    able.sort(Comparator.comparing(Proposal::name));
    boolean suggests =
        (typing.declared() == Declared.LOOSE || typing.declared() == Declared.NONE)
            && need.reason() != Reason.DYNAMIC
            && need.reason() != Reason.UNCONSTRAINED;
    return new NeedSpelling(
        suggests ? shorten(Proposals.suggest(type)) : null,
        able.stream().map(Proposal::name).toList(),
        able.contains(Proposals.CALLABLE)
            ? null
            : able.stream().map(one -> shorten(requireNonNull(one.spell(type)))).toList());
  }

  private static String shorten(String spelling) {
    return Folding.shorten(spelling, MAX_CHARACTERS);
  }
}
