package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;

/**
 * The versions of one partition, by key. Most keys have one version, so they are sorted as numbers
 * and get no object: a key's highest bits, its {@link DuplicateKeys#EXACT} bit, a version's index.
 */
final class KeyedVersions {
  private static final int INDEX_BITS = 23;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

  private final List<FileVersion> versions = new ArrayList<>();
  private long[] entries = new long[1024];
  private int size;

  interface Sink {
    void accept(List<FileVersion> versions, boolean exact);
  }

  private KeyedVersions() {}

  /** Reads what {@link DuplicateKeys} wrote. */
  static KeyedVersions read(WorkArea work, List<Extent> extents) {
    KeyedVersions all = new KeyedVersions();
    try {
      for (Extent extent : extents) {
        for (Decoder in = new Decoder(work.read(extent)); in.hasMore(); ) {
          if (in.flag()) {
            all.versions.add(FileVersion.decode(in));
          }
          all.addKey(in.fixed(Long.BYTES));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }

  /** Two keys may agree in the bits that are kept, which only costs a few comparisons. */
  void forEachSharedKey(Sink sink) {
    Arrays.sort(entries, 0, size);
    for (int start = 0, end = 0; start < size; start = end) {
      long key = entries[start] >>> INDEX_BITS;
      while (end < size && entries[end] >>> INDEX_BITS == key) {
        end++;
      }
      if (end - start > 1) {
        List<FileVersion> sharers = new ArrayList<>(end - start);
        for (int i = start; i < end; i++) {
          if (i == start || entries[i] != entries[i - 1]) {
            sharers.add(versions.get((int) (entries[i] & INDEX_MASK)));
          }
        }
        sink.accept(sharers, (key & DuplicateKeys.EXACT) != 0);
      }
    }
  }

  private void addKey(long key) {
    if (versions.size() > INDEX_MASK) {
      throw new IllegalStateException("one partition has more than " + INDEX_MASK + " files");
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size * 2);
    }
    long kept = (key >>> (INDEX_BITS + 1) << 1) | (key & DuplicateKeys.EXACT);
    entries[size++] = kept << INDEX_BITS | (versions.size() - 1L);
  }
}
