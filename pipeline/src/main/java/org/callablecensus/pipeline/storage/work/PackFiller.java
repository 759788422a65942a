package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.callablecensus.pipeline.corpus.Content;
import org.jspecify.annotations.Nullable;

/** Fills packs of one kind. They are written outside its lock, so that other threads go on. */
final class PackFiller<T> {
  static final int MAX_BYTES = 2 << 20;
  private static final int MIN_BYTES = 128 << 10;

  private final boolean parsed;
  private final int parallelism;
  private final Packs.Writer<T> writer;
  private final Queue<Pack> unwritten = new ConcurrentLinkedQueue<>();
  private @Nullable Pack open;
  private long earlierBytes;

  /**
   * Starts with no pack.
   *
   * @param parsed the writer leaves parsed files, and no source
   * @param parallelism among how many threads the packs are to be shared; 0 if that is no matter
   */
  PackFiller(boolean parsed, int parallelism, Packs.Writer<T> writer) {
    this.parsed = parsed;
    this.parallelism = parallelism;
    this.writer = writer;
  }

  /** Where a file went, and its pack if the caller is now to write that. */
  record Added(Content.Stored stored, @Nullable Runnable full) {}

  synchronized Added add(String blob, long size, T file, int bytes) {
    if (open == null) {
      open = new Pack();
      unwritten.add(open);
    }
    Pack pack = open;
    Content.Stored stored = new Content.Stored(blob, size, pack.id, pack.files.size());
    pack.files.add(file);
    pack.bytes += bytes;
    if (pack.bytes < room()) {
      return new Added(stored, null);
    }
    close();
    return new Added(stored, pack);
  }

  /** Packs start small, so that a small corpus reaches every core, and grow to save overhead. */
  private long room() {
    return parallelism == 0
        ? MAX_BYTES
        : Math.min(MAX_BYTES, Math.max(MIN_BYTES, earlierBytes / parallelism / 64));
  }

  private void close() {
    earlierBytes += open == null ? 0 : open.bytes;
    open = null;
  }

  /** Returns when all that has been added is written, by whichever thread. */
  void flush() {
    List<Pack> packs;
    synchronized (this) {
      close();
      packs = new ArrayList<>(unwritten);
    }
    // The last first, since other threads may be busy with the others.
    for (int i = packs.size() - 1; i >= 0; i--) {
      packs.get(i).run();
    }
  }

  private final class Pack implements Runnable {
    final String id = Packs.newId(parsed);
    final List<T> files = new ArrayList<>();
    long bytes;

    /** If this fails the pack stays for a flush, since other sources may refer to it already. */
    @Override
    public synchronized void run() {
      if (files.isEmpty()) {
        return;
      }
      try {
        writer.write(id, files);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      files.clear();
      unwritten.remove(this);
    }
  }
}
