package org.callablecensus.reports.counts;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every count of every snapshot: for each key one array, in which each snapshot has a slot. */
final class Tallies {
  private final Map<Key, long[]> columns = new HashMap<>();
  private int slots;

  /** All slots must be handed out before the first count is. */
  int newSlot() {
    return slots++;
  }

  /** Null for a key that no query returned. */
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
