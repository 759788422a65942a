package org.callablecensus.extractors.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.rows.Reason;

/** Marks the loose callbacks that any callable serves, unless a call or a forwarding says more. */
final class UnconstrainedEvidence {
  private UnconstrainedEvidence() {}

  /** One that is passed on waits until all that receive it are marked, so a cycle marks none. */
  static void mark(
      Map<Callback.Key, CallbackUses> callbacks, List<FileFindings.Inspection> inspections) {
    Deque<Callback.Key> ready = new ArrayDeque<>();
    Map<Callback.Key, Set<Callback.Key>> awaited = new HashMap<>();
    Map<Callback.Key, List<Callback.Key>> senders = new HashMap<>();
    callbacks.values().stream()
        .map(uses -> uses.callback)
        .filter(one -> one.suggested() == Reason.UNCONSTRAINED)
        .forEach(one -> ready.add(one.key()));
    for (FileFindings.Inspection one : inspections) {
      awaited.put(one.callback(), new HashSet<>(one.receivers()));
      one.receivers()
          .forEach(to -> senders.computeIfAbsent(to, key -> new ArrayList<>()).add(one.callback()));
      if (one.receivers().isEmpty()) {
        ready.add(one.callback());
      }
    }
    while (!ready.isEmpty()) {
      Callback.Key key = ready.remove();
      CallbackUses uses = callbacks.get(key);
      if (uses != null && !uses.unconstrained && uses.ownNeed() == null) {
        uses.unconstrained = true;
        for (Callback.Key sender : senders.getOrDefault(key, List.of())) {
          Set<Callback.Key> left = requireNonNull(awaited.get(sender));
          if (left.remove(key) && left.isEmpty()) {
            ready.add(sender);
          }
        }
      }
    }
  }
}
