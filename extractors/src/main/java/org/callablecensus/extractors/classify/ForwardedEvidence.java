package org.callablecensus.extractors.classify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.callablecensus.extractors.rows.Category;
import org.jspecify.annotations.Nullable;

/** Gives each loose callback that nothing calls the category of those that it is handed to. */
final class ForwardedEvidence {
  /** For each callback, those with no category of their own that are handed to it. */
  private final Map<Tally, List<Tally>> senders = new LinkedHashMap<>();

  private ForwardedEvidence() {}

  static void spread(Map<Callback.Key, Tally> tallies, List<FileFindings.Forwarding> forwardings) {
    ForwardedEvidence evidence = new ForwardedEvidence();
    Map<Tally, Category> annotated = new LinkedHashMap<>();
    for (FileFindings.Forwarding one : forwardings) {
      Tally from = tallies.get(one.from());
      Tally to = one.to() == null ? null : tallies.get(one.to());
      if (from != null && !from.isCalled() && from.callback.category() == null) {
        if (one.annotated() != null) {
          annotated.merge(from, one.annotated(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        if (to != null && !to.equals(from)) {
          evidence.senders.computeIfAbsent(to, key -> new ArrayList<>()).add(from);
        }
      }
    }
    annotated.forEach((from, category) -> evidence.raise(List.of(from), category, null));
    evidence.senders.forEach((to, from) -> evidence.raise(from, to.ownCategory(), null));
    // A signature is the last resort, so it speaks only for those that have heard nothing else.
    List<Tally> relays =
        evidence.senders.keySet().stream()
            .filter(to -> to.callback.relays() && to.ownCategory() == null && to.forwarded == null)
            .sorted(Comparator.comparing(to -> to.callback.key()))
            .toList();
    for (Tally relay : relays) {
      if (relay.forwarded == null) {
        evidence.raise(evidence.senders.getOrDefault(relay, List.of()), Category.PARAMSPEC, relay);
      }
    }
  }

  /**
   * Raises some callbacks to a category, and all that hand theirs to them, but for the one that it
   * came from.
   */
  private void raise(List<Tally> first, @Nullable Category category, @Nullable Tally source) {
    Deque<Tally> waiting = new ArrayDeque<>(category == null ? List.of() : first);
    while (category != null && !waiting.isEmpty()) {
      Tally tally = waiting.remove();
      if (!tally.equals(source)
          && (tally.forwarded == null || tally.forwarded.compareTo(category) < 0)) {
        tally.forwarded = category;
        waiting.addAll(senders.getOrDefault(tally, List.of()));
      }
    }
  }
}
