package org.callablecensus.pipeline.worker;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.callablecensus.pipeline.corpus.Snapshot;

/** A set of days, as ranges that include their start and not their end. */
final class DaySet {
  /**
   * A day after every real date. The latest snapshots of all repositories are compared on this day,
   * because the headline counts them together.
   */
  static final int LAST_DAY = Integer.MAX_VALUE - 1;

  /** The end of each range, by its start. No two ranges touch. */
  private final NavigableMap<Integer, Integer> ranges = new TreeMap<>();

  static int of(Snapshot snapshot) {
    return Math.toIntExact(snapshot.asOf().toEpochDay());
  }

  boolean covers(int from, int to) {
    Map.Entry<Integer, Integer> range = ranges.floorEntry(from);
    return range != null && range.getValue() >= to;
  }

  void add(int from, int to) {
    int start = from;
    int end = to;
    for (Map.Entry<Integer, Integer> range;
        (range = ranges.floorEntry(end)) != null && range.getValue() >= start; ) {
      start = Math.min(start, range.getKey());
      end = Math.max(end, range.getValue());
      ranges.remove(range.getKey());
    }
    ranges.put(start, end);
  }
}
