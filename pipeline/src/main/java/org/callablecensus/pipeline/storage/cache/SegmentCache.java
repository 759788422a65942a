package org.callablecensus.pipeline.storage.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.callablecensus.pipeline.Folders;
import org.jspecify.annotations.Nullable;

/** A cache in a folder of segments, whose names start with the version of the code. */
final class SegmentCache implements Cache {
  private static final long SEGMENT_BYTES = 4L << 20;

  /** Bounds the finished work that is lost with a run that is killed. */
  private static final long MAX_WAIT_NANOS = 1_000_000_000;

  private final CacheFolder owner;
  private final Path folder;
  private final String version;
  private final String ending;
  private @Nullable SegmentIndex index;
  private final List<Segment.Entry> pending = new ArrayList<>();
  private long pendingBytes;
  private long lastFlush = System.nanoTime();

  SegmentCache(CacheFolder owner, Path folder, String version) {
    this.owner = owner;
    this.folder = folder;
    this.version = version;
    this.ending = "." + Folders.name(folder);
  }

  @Override
  public byte @Nullable [] get(CacheKey key) {
    return index().get(key, segment -> owner.noteUsed(segment.markUsed()));
  }

  /**
   * Indexes the segments of earlier runs. This run's own are left out, or what it reuses would
   * depend on the timing of its threads.
   */
  private synchronized SegmentIndex index() {
    if (index == null) {
      index = new SegmentIndex();
      String tooNew = version + "-" + (owner.runStart.toEpochMilli() + 1);
      // Names sort by age, so an entry that was computed again replaces the damaged one.
      for (Path file : CacheFolder.files(folder)) {
        String name = Folders.name(file);
        boolean ours = name.startsWith(version + "-") && name.endsWith(ending);
        if (ours && name.compareTo(tooNew) < 0 && Files.isRegularFile(file)) {
          try {
            new Segment(file).addTo(index);
          } catch (IOException ignored) {
            // Its entries are misses.
          }
        }
      }
    }
    return index;
  }

  @Override
  public synchronized void put(CacheKey key, byte[] bytes) {
    Segment.Entry entry = new Segment.Entry(key, bytes);
    if (owner.admit(entry.size() + (pending.isEmpty() ? Segment.HEADER_BYTES : 0))) {
      pending.add(entry);
      pendingBytes += entry.size();
    }
    if (pendingBytes >= SEGMENT_BYTES || System.nanoTime() - lastFlush > MAX_WAIT_NANOS) {
      flush();
    }
  }

  @Override
  public synchronized void flush() {
    if (!pending.isEmpty()) {
      String name = version + "-" + System.currentTimeMillis() + "-" + UUID.randomUUID() + ending;
      owner.write(folder.resolve(name), Segment.encode(pending));
    }
    pending.clear();
    pendingBytes = 0;
    lastFlush = System.nanoTime();
  }
}
