package org.callablecensus.extractors.needs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.Handover;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.classify.Trail;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Decides the needs of all callbacks of a snapshot. Most follow from a callback's own observations.
 * The rest depend on what it is handed to, so needs travel back along the handovers.
 */
public final class NeedSolver {
  /** A need on its way to a callback, or to something without a row, such as a local list. */
  private record Message(Callback.Key to, Need need) {}

  private record Heard(Callback.Key by, Reason reason) {}

  private final Map<Callback.Key, Observations> observations;
  private final Map<Callback.Key, Need> needs = new HashMap<>();

  /** The handovers, by the callback that receives them. */
  private final Map<Callback.Key, List<Handover.ToCallback>> senders = new HashMap<>();

  private final Set<Heard> heard = new HashSet<>();

  private NeedSolver(Map<Callback.Key, Observations> observations) {
    this.observations = observations;
  }

  /** The needs that are known. Given its arguments in one order, it gives the same answers. */
  public static Map<Callback.Key, Need> solve(
      Map<Callback.Key, Observations> observations, List<Handover> handovers, List<Trail> trails) {
    NeedSolver solver = new NeedSolver(Marker.mark(observations, handovers, trails));
    handovers.forEach(solver::note);
    solver.observations.values().forEach(solver::decide);
    handovers.forEach(solver::deliverIfDirect);
    solver.sendNeeds(need -> !Rules.yieldsToForwarding(need));
    handovers.forEach(solver::deliverThroughUnknown);
    // The last rules are the weakest, so they speak only where nothing else was forwarded.
    solver.sendNeeds(Rules::yieldsToForwarding);
    return solver.needs;
  }

  private void decide(Observations seen) {
    Need need = Rules.decide(seen);
    if (need != null) {
      needs.put(seen.callback().key(), need);
    }
  }

  private void note(Handover handover) {
    if (handover instanceof Handover.ToCallback one && !one.to().equals(one.from())) {
      senders.computeIfAbsent(one.to(), key -> new ArrayList<>()).add(one);
    }
  }

  /** A call or a declaration shows a need by itself, with no other callback in between. */
  private void deliverIfDirect(Handover handover) {
    Need need = null;
    if (handover instanceof Handover.ToCall one) {
      need = needOf(one.call());
    } else if (handover instanceof Handover.ToDeclaration one) {
      Need declared = Rules.decide(Observations.of(one.target()));
      need = declared != null && declared.isForwardable() ? declared : null;
    }
    if (need != null) {
      deliver(List.of(new Message(handover.from(), need)), null);
    }
  }

  /** The arguments that come with a callback may show its need, though the receiver has none. */
  private void deliverThroughUnknown(Handover handover) {
    if (handover instanceof Handover.ToCallback one
        && one.run() != null
        && !needs.containsKey(one.to())) {
      Observations receiver = observations.get(one.to());
      if (receiver != null && reachesCallbackThrough(receiver, one.run())) {
        deliverIfDirect(new Handover.ToCall(one.from(), one.run().call()));
      }
    }
  }

  /**
   * Whether the receiver gives the callback these arguments. A runner must be seen to pass its
   * *args on. Any other function must call the callback, and get a wrapper's own arguments with it,
   * as in "invoke(f, args, kwargs)".
   */
  private static boolean reachesCallbackThrough(Observations receiver, Handover.Run given) {
    ObservedCall run = given.call();
    return given.fillsStar()
        ? receiver.firstCall(ObservedCall::passesOn) != null && !run.spreads() && !run.hasKeywords()
        : receiver.reachesACall() && run.passesOn() && run.arguments().star();
  }

  /** The need that one call shows by itself; null if it shows none. */
  private static @Nullable Need needOf(ObservedCall call) {
    // No ParamSpec could type a function that has keywords of its own beside those it passes on.
    if (call.passesOn() && !call.hasKeywords() && call.has(ObservedCall.Trait.BESIDE_KEYWORDS)) {
      return null;
    }
    Callback called = Callback.undeclared(call.shown().place());
    return Rules.decide(new Observations(called, List.of(call), List.of(), List.of()));
  }

  private void sendNeeds(Predicate<Need> chosen) {
    for (Callback.Key key : observations.keySet()) {
      Need need = needs.get(key);
      if (need != null && !isForwarded(need) && chosen.test(need)) {
        deliver(messagesFrom(key, need), key);
      }
    }
  }

  /** Passes needs on for as long as they are accepted, but never back to their source. */
  private void deliver(List<Message> first, Callback.@Nullable Key source) {
    Deque<Message> waiting = new ArrayDeque<>(first);
    while (!waiting.isEmpty()) {
      Message message = waiting.remove();
      if (!message.to.equals(source)
          && message.need.reason() != Reason.UNCONSTRAINED
          && heard.add(new Heard(message.to, message.need.reason()))
          && accept(message)) {
        waiting.addAll(messagesFrom(message.to, message.need));
      }
    }
  }

  /** False if an earlier rule decides the callback's need. Of several needs, it keeps the most. */
  private boolean accept(Message message) {
    Observations seen = observations.get(message.to);
    if (seen == null) {
      return true;
    }
    Need need = Rules.decide(seen.receiving(message.need));
    if (need == null || !isForwarded(need)) {
      return false;
    }
    needs.merge(
        message.to,
        need,
        (old, later) ->
            isForwarded(old) && !later.requirement().isMoreThan(old.requirement()) ? old : later);
    return true;
  }

  private static boolean isForwarded(Need need) {
    return need.evidence() == Evidence.FORWARDED;
  }

  private List<Message> messagesFrom(Callback.Key receiver, Need need) {
    List<Message> messages = new ArrayList<>();
    for (Handover.ToCallback handover : senders.getOrDefault(receiver, List.of())) {
      Need inherited = inherited(handover, need);
      if (inherited != null) {
        messages.add(new Message(handover.from(), inherited));
      }
    }
    return messages;
  }

  /** A decorator or a runner takes any callable, so being passed to one is no need in itself. */
  private static @Nullable Need inherited(Handover.ToCallback handover, Need need) {
    boolean generic = need.requirement().isGeneric();
    Handover.Run run = handover.run();
    if (run != null && generic) {
      return reachesCallback(run.call(), need) ? needOf(run.call()) : null;
    } else if (!need.isForwardable() || (run != null && need.reason() == Reason.DYNAMIC)) {
      return null;
    }
    boolean complex = need.reason().category() == Category.COMPLEX;
    return switch (handover.link()) {
      case SAME_TYPE -> need;
      case ARGUMENT -> generic ? null : need;
      case STANDS_IN -> generic ? need : null;
      // What one override does with a callback need not hold for the others.
      case BASE -> complex ? null : need;
      case OVERRIDE -> need.reason() == Reason.POSITIONAL ? need : null;
    };
  }

  /** A runner may keep keywords for itself, unless it is seen to pass them all on. */
  private static boolean reachesCallback(ObservedCall run, Need runners) {
    if (run.hasKeywords()) {
      return runners.evidence() == Evidence.CALLS && runners.reason() == Reason.PARAMSPEC;
    }
    return runners.evidence() != Evidence.SIGNATURE || !run.spreads();
  }
}
