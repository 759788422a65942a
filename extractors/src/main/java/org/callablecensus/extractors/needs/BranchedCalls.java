package org.callablecensus.extractors.needs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.tree.Branch;

/** Finds the calls that are alternatives to one another, such as those of an if and its else. */
final class BranchedCalls {
  /** Calls are compared in pairs. A function with more calls than this is taken to choose. */
  private static final int MAX_COMPARED = 64;

  private record Function(String path, int definition) {}

  private BranchedCalls() {}

  /** The calls for which no other branch of their function has a call of another length. */
  static List<ObservedCall> without(List<ObservedCall> calls) {
    Map<Function, List<ObservedCall>> byFunction = new LinkedHashMap<>();
    for (ObservedCall call : calls) {
      Function function = new Function(call.shown().place().path(), call.definition());
      byFunction.computeIfAbsent(function, key -> new ArrayList<>()).add(call);
    }
    return byFunction.values().stream()
        .filter(own -> own.size() <= MAX_COMPARED)
        .flatMap(own -> own.stream().filter(call -> !hasAlternative(call, own)))
        .toList();
  }

  private static boolean hasAlternative(ObservedCall call, List<ObservedCall> others) {
    return others.stream()
        .anyMatch(
            other ->
                other.length() != call.length()
                    && (excludes(call, other) || excludes(other, call)));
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
