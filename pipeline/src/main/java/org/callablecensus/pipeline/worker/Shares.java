package org.callablecensus.pipeline.worker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToLongFunction;

/** Shares work out by its weight. */
final class Shares {
  private Shares() {}

  /** Gives each item, the heaviest first, to the first of the shares that have the least so far. */
  static <T> List<List<T>> balanced(List<T> items, int count, ToLongFunction<T> weight) {
    long[] loads = new long[count];
    Queue<Integer> leastFirst =
        new PriorityQueue<>(
            (a, b) -> loads[a] == loads[b] ? a.compareTo(b) : Long.compare(loads[a], loads[b]));
    List<List<T>> shares = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      shares.add(new ArrayList<>());
      leastFirst.add(number);
    }
    for (T item : items.stream().sorted(Comparator.comparingLong(weight).reversed()).toList()) {
      int number = leastFirst.remove();
      shares.get(number).add(item);
      loads[number] += weight.applyAsLong(item);
      leastFirst.add(number);
    }
    return shares;
  }
}
