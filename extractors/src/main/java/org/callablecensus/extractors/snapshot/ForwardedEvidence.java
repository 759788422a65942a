package org.callablecensus.extractors.snapshot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.types.Need;
import org.jspecify.annotations.Nullable;

/**
 * Gives each loose callback that nothing calls the needs of those that it is handed to. The way may
 * lead through what has no row, such as a container whose items are only passed on.
 */
final class ForwardedEvidence {
  private final Map<Callback.Key, CallbackUses> callbacks;

  /** For each callback, the handovers to it of those with no category of their own. */
  private final Map<Callback.Key, List<FileFindings.Forwarding>> senders = new TreeMap<>();

  /** Each need travels by itself, since what a handover makes of it depends on its reason. */
  private final Set<Message> heard = new HashSet<>();

  private record Message(Callback.Key to, Need need) {}

  private ForwardedEvidence(Map<Callback.Key, CallbackUses> callbacks) {
    this.callbacks = callbacks;
  }

  /** Those that any callable serves must be marked already. */
  static void spread(
      Map<Callback.Key, CallbackUses> callbacks, List<FileFindings.Forwarding> forwardings) {
    ForwardedEvidence evidence = new ForwardedEvidence(callbacks);
    List<FileFindings.Forwarding> open =
        forwardings.stream().filter(one -> evidence.ownNeed(one.from()) == null).toList();
    for (FileFindings.Forwarding one : open) {
      if (one.to() != null && !one.to().equals(one.from())) {
        evidence.senders.computeIfAbsent(one.to(), key -> new ArrayList<>()).add(one);
      }
    }
    open.forEach(one -> evidence.raise(List.of(one), one.need(), null));
    evidence.senders.forEach((to, from) -> evidence.raise(from, evidence.ownNeed(to), null));
    // A signature is the last resort, so it speaks only for those that have heard nothing else.
    evidence.senders.forEach(
        (to, from) -> {
          CallbackUses relay = callbacks.get(to);
          if (relay != null && relay.evidence() == Evidence.SIGNATURE) {
            evidence.raise(from, relay.need(), to);
          }
        });
  }

  private @Nullable Need ownNeed(Callback.Key key) {
    CallbackUses uses = callbacks.get(key);
    return uses == null ? null : uses.ownNeed();
  }

  /** Sends a need back along some handovers, and all that lead to them, but not to its source. */
  private void raise(
      List<FileFindings.Forwarding> first, @Nullable Need need, Callback.@Nullable Key source) {
    if (need == null) {
      return;
    }
    Deque<Message> waiting = new ArrayDeque<>(messages(first, need));
    while (!waiting.isEmpty()) {
      Message message = waiting.remove();
      if (!message.to.equals(source) && heard.add(message)) {
        waiting.addAll(messages(senders.getOrDefault(message.to, List.of()), message.need));
        CallbackUses uses = callbacks.get(message.to);
        if (uses != null) {
          uses.forwarded = message.need.and(uses.forwarded);
        }
      }
    }
  }

  private static List<Message> messages(List<FileFindings.Forwarding> handovers, Need need) {
    return handovers.stream().map(one -> new Message(one.from(), one.bearing().on(need))).toList();
  }
}
