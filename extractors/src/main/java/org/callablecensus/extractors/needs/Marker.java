package org.callablecensus.extractors.needs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.classify.Handover;
import org.callablecensus.extractors.classify.Trail;
import org.callablecensus.extractors.classify.Trail.Use;
import org.callablecensus.extractors.needs.Observations.Mark;

/**
 * Adds to each callback's observations what is known of where it goes. Most marks also hold for the
 * callbacks that are handed to it.
 */
final class Marker {
  private static final Set<Trait> KEPT_BY_A_STUB = Set.of(Trait.KEEPS_TYPE, Trait.NO_BODY);

  private final Map<Callback.Key, Observations> observations;

  private Marker(Map<Callback.Key, Observations> observations) {
    this.observations = new LinkedHashMap<>(observations);
  }

  static Map<Callback.Key, Observations> mark(
      Map<Callback.Key, Observations> observations, List<Handover> handovers, List<Trail> trails) {
    Marker marker = new Marker(observations);
    marker.followHandovers(handovers);
    marker.followTrails(trails, overridden(handovers));
    return marker.observations;
  }

  /** A call counts here whether it shows a need or not. */
  private void followHandovers(List<Handover> handovers) {
    Senders senders = new Senders();
    List<Callback.Key> called = new ArrayList<>();
    for (Handover handover : handovers) {
      if (handover instanceof Handover.ToCall) {
        called.add(handover.from());
      } else if (handover instanceof Handover.ToCallback one && !one.to().equals(one.from())) {
        senders.add(one.from(), one.to());
        if (observations.containsKey(one.to())) {
          add(Mark.HANDED_ON, List.of(one.from()));
        }
      }
    }
    observations.values().stream()
        .filter(Observations::reachesACall)
        .forEach(seen -> called.add(seen.callback().key()));
    add(Mark.REACHES_A_CALL, senders.leadingTo(called));
  }

  private void followTrails(List<Trail> trails, List<Callback.Key> overridden) {
    Senders senders = new Senders();
    trails.forEach(trail -> trail.receivers().forEach(to -> senders.add(trail.callback(), to)));
    add(Mark.LOST, those(trails, trail -> trail.uses().contains(Use.LOST)));
    add(
        Mark.SIGNATURE_READ,
        senders.leadingTo(those(trails, trail -> trail.uses().contains(Use.SIGNATURE_READ))));
    add(Mark.INSPECTED, senders.leadingTo(those(trails, this::isInspected)));
    add(Mark.LEAVES_SIGHT, senders.leadingTo(outOfSight(trails)));
    add(Mark.OVERRIDDEN, overridden);
    add(Mark.LEAVES_SIGHT, senders.leadingTo(overridden));
  }

  /** The parameters of base methods, whose trails do not show what an override does with them. */
  private static List<Callback.Key> overridden(List<Handover> handovers) {
    return handovers.stream()
        .filter(one -> one instanceof Handover.ToCallback to && to.link() == Handover.Link.BASE)
        .map(Handover::from)
        .toList();
  }

  /** A function that hands a callback back with its own type needs no body to show that. */
  private boolean isInspected(Trail trail) {
    Observations seen = observations.get(trail.callback());
    return trail.uses().contains(Use.INSPECTED)
        || (seen != null && seen.callback().header().traits().containsAll(KEPT_BY_A_STUB));
  }

  /** A receiver that is not loose, or is not used at all, does not show what it does either. */
  private List<Callback.Key> outOfSight(List<Trail> trails) {
    Set<Callback.Key> followed =
        new HashSet<>(those(trails, trail -> isInspected(trail) || !trail.receivers().isEmpty()));
    return those(trails, trail -> trail.leavesSight() || !followed.containsAll(trail.receivers()));
  }

  private static List<Callback.Key> those(List<Trail> trails, Predicate<Trail> test) {
    return trails.stream().filter(test).map(Trail::callback).toList();
  }

  private void add(Mark mark, Collection<Callback.Key> keys) {
    keys.forEach(key -> observations.computeIfPresent(key, (same, seen) -> seen.marked(mark)));
  }

  /** For each callback, those that are handed to it. */
  private static final class Senders {
    private final Map<Callback.Key, List<Callback.Key>> byReceiver = new HashMap<>();

    void add(Callback.Key sender, Callback.Key receiver) {
      byReceiver.computeIfAbsent(receiver, key -> new ArrayList<>()).add(sender);
    }

    /** These callbacks, and all that reach one of them. */
    Set<Callback.Key> leadingTo(List<Callback.Key> ends) {
      Set<Callback.Key> reached = new HashSet<>();
      Deque<Callback.Key> waiting = new ArrayDeque<>(ends);
      while (!waiting.isEmpty()) {
        Callback.Key key = waiting.remove();
        if (reached.add(key)) {
          waiting.addAll(byReceiver.getOrDefault(key, List.of()));
        }
      }
      return reached;
    }
  }
}
