package org.callablecensus.pipeline.storage.cache;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the segment and offset of a cache entry. A full cache has a million entries, and a map of
 * objects for them would take much of the heap, so this is a hash table in arrays.
 */
final class SegmentIndex {
  private long[] keys = new long[64];
  private long[] places = new long[64];
  private @Nullable Segment[] segments = new Segment[64];
  private int size;

  /** Replaces an earlier entry of the key. */
  void put(long high, Segment segment, int offset, int length) {
    if (size * 4L >= keys.length * 3L) {
      grow();
    }
    int slot = slotOf(high);
    size += segments[slot] == null ? 1 : 0;
    keys[slot] = high;
    segments[slot] = segment;
    places[slot] = (long) offset << 32 | length;
  }

  /** Reads an entry, and tells {@code used} which segment had it. */
  byte @Nullable [] get(CacheKey key, Consumer<Segment> used) {
    int slot = slotOf(key.high());
    Segment segment = segments[slot];
    if (segment == null) {
      return null;
    }
    byte[] entry = segment.get(key, (int) (places[slot] >>> 32), (int) places[slot]);
    if (entry != null) {
      used.accept(segment);
    }
    return entry;
  }

  private int slotOf(long high) {
    int slot = Long.hashCode(high) & (keys.length - 1);
    while (segments[slot] != null && keys[slot] != high) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    long[] oldPlaces = places;
    @Nullable Segment[] oldSegments = segments;
    keys = new long[oldKeys.length * 2];
    places = new long[keys.length];
    segments = new Segment[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldSegments[old] != null) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        places[slot] = oldPlaces[old];
        segments[slot] = oldSegments[old];
      }
    }
  }
}
