package org.callablecensus.extractors.needs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.tree.Branch;

/** Finds the calls that are alternatives to one another, such as those of an if and its else. */
final class BranchedCalls {
  /** Calls are compared in pairs, so each is compared with only so many of its function's calls. */
  private static final int MAX_COMPARED = 64;

  private record Function(String path, int definition) {}

  private BranchedCalls() {}

  /** The calls for which no other branch of their function has a call that differs in some way. */
  static List<ObservedCall> without(
      List<ObservedCall> calls, BiPredicate<ObservedCall, ObservedCall> differ) {
    return byFunction(calls).stream()
        .flatMap(own -> own.stream().filter(call -> !hasAlternative(call, own, differ)))
        .toList();
  }

  /** Groups calls by the function that they stand in. */
  static Collection<List<ObservedCall>> byFunction(List<ObservedCall> calls) {
    Map<Function, List<ObservedCall>> byFunction = new LinkedHashMap<>();
    for (ObservedCall call : calls) {
      Function function = new Function(call.shown().place().path(), call.definition());
      byFunction.computeIfAbsent(function, key -> new ArrayList<>()).add(call);
    }
    return byFunction.values();
  }

  /** Whether two calls in different branches of one function differ in some way. */
  static boolean anyDiffer(
      List<ObservedCall> calls, BiPredicate<ObservedCall, ObservedCall> differ) {
    return without(calls, differ).size() < calls.size();
  }

  private static boolean hasAlternative(
      ObservedCall call,
      List<ObservedCall> others,
      BiPredicate<ObservedCall, ObservedCall> differ) {
    return others.stream()
        .limit(MAX_COMPARED)
        .anyMatch(
            other -> differ.test(call, other) && (excludes(call, other) || excludes(other, call)));
  }

  /** Whether the second call is in another arm, or follows an arm of the first that returns. */
  private static boolean excludes(ObservedCall first, ObservedCall second) {
    boolean follows = first.shown().place().compareTo(second.shown().place()) < 0;
    for (Branch branch : first.branches()) {
      if (!second.branches().contains(branch)
          && ((branch.exits() && follows)
              || second.branches().stream().anyMatch(other -> other.fork() == branch.fork()))) {
        return true;
      }
    }
    return false;
  }
}
