package org.callablecensus.extractors.proposals;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.ForbiddenShapes;
import org.jspecify.annotations.Nullable;

/**
 * A callable type with its spelling in each built-in proposal. A corpus writes the same few types
 * again and again, so all threads and snapshots share the spellings of recent types.
 */
public final class SpelledType {
  /** What one proposal makes of a type: either its text, or the reason why it has none. */
  public record Outcome(@Nullable String text, @Nullable String obstacle) {}

  /** These two bounds keep the shared spellings to about ten megabytes. */
  private static final int MAX_TYPES = 2_048;

  private static final int MAX_CHARACTERS = 3_000;

  private static final Map<CallableType, SpelledType> RECENT = new ConcurrentHashMap<>();

  private final CallableType type;
  private final @Nullable String forbidden;
  private final Map<Proposal, Outcome> builtIn = new HashMap<>();

  private SpelledType(CallableType type) {
    this.type = type;
    this.forbidden = ForbiddenShapes.in(type);
    Proposals.ALL.forEach(proposal -> builtIn.put(proposal, spell(proposal)));
  }

  public static SpelledType of(CallableType type) {
    SpelledType spelled = RECENT.get(type);
    if (spelled == null) {
      spelled = new SpelledType(type);
      if (RECENT.size() >= MAX_TYPES) {
        RECENT.clear();
      }
      if (spelled.isSmall()) {
        RECENT.put(type, spelled);
      }
    }
    return spelled;
  }

  /** A user's own proposal is spelled afresh. */
  public Outcome in(Proposal proposal) {
    Outcome known = builtIn.get(proposal);
    return known != null ? known : spell(proposal);
  }

  private Outcome spell(Proposal proposal) {
    String obstacle = proposal.obstacle(type, forbidden);
    return new Outcome(obstacle == null ? proposal.render(type) : null, obstacle);
  }

  /** A forbidden type has no spelling that would show its size. */
  private boolean isSmall() {
    return forbidden == null
        && builtIn.values().stream().mapToInt(one -> one.text == null ? 0 : one.text.length()).sum()
            <= MAX_CHARACTERS;
  }
}
