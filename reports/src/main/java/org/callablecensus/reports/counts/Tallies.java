package org.callablecensus.reports.counts;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stores all counts compactly: one array for each key, with one slot for each snapshot. */
final class Tallies {
  private final Map<Key, long[]> columns = new HashMap<>();
  private int slots;

  /** Reserves the slot of one more snapshot. Call this before any count is stored. */
  int newSlot() {
    return slots++;
  }

  /** The counts of a key in all slots, or null if no query returned that key. */
  long @Nullable [] column(Key key) {
    return columns.get(key);
  }

  long count(Key key, int slot) {
    long[] column = columns.get(key);
    return column == null ? 0 : column[slot];
  }

  long[] columnToFill(Key key) {
    return columns.computeIfAbsent(key, k -> new long[slots]);
  }

  /** The keys that count something in some snapshot. */
  Set<Key> keys() {
    return columns.keySet();
  }
}
