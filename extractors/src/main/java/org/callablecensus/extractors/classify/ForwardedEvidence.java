package org.callablecensus.extractors.classify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.types.Need;
import org.jspecify.annotations.Nullable;

/**
 * Gives each loose callback that nothing calls the needs of those that it is handed to. The way may
 * lead through what has no row, such as a container whose items are only passed on.
 */
final class ForwardedEvidence {
  private final Map<Callback.Key, Tally> tallies;

  /** For each callback, those with no category of their own that are handed to it. */
  private final Map<Callback.Key, List<Callback.Key>> senders = new TreeMap<>();

  private final Map<Callback.Key, Need> heard = new HashMap<>();

  private ForwardedEvidence(Map<Callback.Key, Tally> tallies) {
    this.tallies = tallies;
  }

  /** Those that any callable serves must be marked already. */
  static void spread(Map<Callback.Key, Tally> tallies, List<FileFindings.Forwarding> forwardings) {
    ForwardedEvidence evidence = new ForwardedEvidence(tallies);
    List<FileFindings.Forwarding> open =
        forwardings.stream().filter(one -> evidence.ownNeed(one.from()) == null).toList();
    for (FileFindings.Forwarding one : open) {
      if (one.to() != null) {
        evidence.senders.computeIfAbsent(one.to(), key -> new ArrayList<>()).add(one.from());
      }
    }
    open.forEach(one -> evidence.raise(List.of(one.from()), one.need(), null));
    evidence.senders.forEach((to, from) -> evidence.raise(from, evidence.ownNeed(to), null));
    // A signature is the last resort, so it speaks only for those that have heard nothing else.
    evidence.senders.forEach(
        (to, from) -> {
          Tally relay = tallies.get(to);
          if (relay != null && relay.evidence() == Evidence.SIGNATURE) {
            evidence.raise(from, relay.need(), to);
          }
        });
  }

  private @Nullable Need ownNeed(Callback.Key key) {
    Tally tally = tallies.get(key);
    return tally == null ? null : tally.ownNeed();
  }

  /** Raises some callbacks to a need, and all that hand theirs to them, but for its source. */
  private void raise(List<Callback.Key> first, @Nullable Need need, Callback.@Nullable Key source) {
    Deque<Callback.Key> waiting = new ArrayDeque<>(first);
    while (need != null && !waiting.isEmpty()) {
      Callback.Key key = waiting.remove();
      Need raised = need.and(heard.get(key));
      if (!key.equals(source) && !raised.equals(heard.put(key, raised))) {
        waiting.addAll(senders.getOrDefault(key, List.of()));
        Tally tally = tallies.get(key);
        if (tally != null) {
          tally.forwarded = raised;
        }
      }
    }
  }
}
