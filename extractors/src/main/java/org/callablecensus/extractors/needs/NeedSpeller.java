package org.callablecensus.extractors.needs;

import java.util.Collections;
import java.util.IdentityHashMap;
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

/** Spells the needs of one snapshot in each proposal. Several threads may use it at once. */
public final class NeedSpeller {
  private static final int MAX_CHARACTERS = 10_000;

  private final List<Proposal> proposals;

  /** A protocol may be large, and all the callbacks that it declares share one object for it. */
  private final Map<CallableType, NeedSpelling> protocols =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public NeedSpeller(List<Proposal> proposals) {
    this.proposals = proposals;
  }

  /** Spells a need with the return type that its callback declares. */
  public NeedSpelling spell(Need need, CallbackTyping typing) {
    CallableType needed = need.requirement().type();
    if (typing.declared() == Declared.PROTOCOL) {
      return protocols.computeIfAbsent(needed, type -> spell(type, null));
    }
    CallableType type = typing.decider() != null ? needed : needed.returning(typing.returns());
    boolean suggests =
        (typing.declared() == Declared.LOOSE || typing.declared() == Declared.NONE)
            && need.reason() != Reason.DYNAMIC
            && need.reason() != Reason.UNCONSTRAINED;
    return spell(type, suggests ? shorten(Proposals.suggest(type)) : null);
  }

  private NeedSpelling spell(CallableType type, @Nullable String suggested) {
    SpelledType spelled = SpelledType.of(type);
    Map<String, String> spellings = new TreeMap<>();
    for (Proposal proposal : proposals) {
      String text = spelled.in(proposal).text();
      if (text != null) {
        spellings.put(proposal.name(), shorten(text));
      }
    }
    return new NeedSpelling(
        suggested,
        List.copyOf(spellings.keySet()),
        spellings.containsKey(Proposals.CALLABLE.name()) ? null : List.copyOf(spellings.values()));
  }

  private static String shorten(String spelling) {
    return Folding.shorten(spelling, MAX_CHARACTERS);
  }
}
