package org.callablecensus.extractors.lists;

import java.util.ArrayList;
import java.util.List;

/** Cuts a list up for threads or batches. */
public final class Chunks {
  private Chunks() {}

  /** Views of the list, in its order. The last may be shorter, and none is empty. */
  public static <T> List<List<T>> of(List<T> list, int size) {
    List<List<T>> chunks = new ArrayList<>();
    for (int from = 0; from < list.size(); from += size) {
      chunks.add(list.subList(from, Math.min(from + size, list.size())));
    }
    return chunks;
  }
}
