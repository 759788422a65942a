package org.callablecensus.extractors.needs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.callablecensus.extractors.classify.CallbackTyping;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.proposals.SpelledType;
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
    SpelledType spelled = SpelledType.of(type);
    Map<String, String> spellings = new TreeMap<>();
    for (Proposal proposal : proposals) {
      String text = spelled.in(proposal).text();
      if (text != null) {
        spellings.put(proposal.name(), shorten(text));
      }
    }
    boolean suggests =
        (typing.declared() == Declared.LOOSE || typing.declared() == Declared.NONE)
            && need.reason() != Reason.DYNAMIC
            && need.reason() != Reason.UNCONSTRAINED;
    return new NeedSpelling(
        suggests ? shorten(Proposals.suggest(type)) : null,
        List.copyOf(spellings.keySet()),
        spellings.containsKey(Proposals.CALLABLE.name()) ? null : List.copyOf(spellings.values()));
  }

  private static String shorten(String spelling) {
    return Folding.shorten(spelling, MAX_CHARACTERS);
  }
}
