package org.callablecensus.pipeline.storage.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.jspecify.annotations.Nullable;

/**
 * The caches of facts and of rows as one run sees them. It keeps them within one size, by evicting
 * what was used longest ago.
 */
public final class CacheFolder {
  private static final String FACTS = "facts";
  private static final String ROWS = "rows";
  private static final String UNFINISHED = ".part";

  private final Path folder;
  private final long limit;
  final Instant runStart;
  private long usedBytes;
  private long bytesSinceTrim;
  private boolean trimmed;
  private @Nullable String fault;

  /**
   * A run makes several instances. Each learns what the others use from the segments that have been
   * touched since {@code runStart}.
   */
  public CacheFolder(Path folder, long limit, Instant runStart) {
    this.runStart = runStart;
    this.folder = folder;
    this.limit = limit;
  }

  /** Opens the parsed files that this version of the code made. */
  public Cache facts(String version) {
    return new SegmentCache(this, folder.resolve(FACTS), version);
  }

  /** Opens the rows of snapshots that this version of the code made. */
  public Cache rows(String version) {
    return new SegmentCache(this, folder.resolve(ROWS), version);
  }

  /** Returns the reason if the cache could not be written, or else null. */
  public synchronized @Nullable String fault() {
    return fault;
  }

  /** Evicts until the caches fit. */
  public synchronized void trim() {
    bytesSinceTrim = 0;
    trimmed = true;
    try {
      long kept = 0;
      for (Used segment : segmentsNewestFirst()) {
        kept += segment.bytes;
        if (kept > limit) {
          Files.deleteIfExists(segment.file);
        }
        if (!segment.at.isBefore(runStart)) {
          usedBytes = Math.max(usedBytes, kept);
        }
      }
    } catch (IOException e) {
      fault = Causes.describe(e);
    }
  }

  synchronized void noteUsed(long bytes) {
    usedBytes += bytes;
  }

  /** A run that is larger than the cache keeps what fits, and does not evict its own entries. */
  synchronized boolean admit(long bytes) {
    boolean fits = fault == null && usedBytes + bytes <= limit;
    usedBytes += fits ? bytes : 0;
    return fits;
  }

  synchronized void write(Path file, byte[] segment) {
    Path unfinished = file.resolveSibling(Folders.name(file) + UNFINISHED);
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      try {
        Files.write(unfinished, segment);
        Files.move(unfinished, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(unfinished);
      }
    } catch (IOException e) {
      fault = Causes.describe(e);
    }
    // A cluster's workers are not told when the run ends, so they evict as they go.
    bytesSinceTrim += segment.length;
    if (!trimmed || bytesSinceTrim > limit / 16) {
      trim();
    }
  }

  static List<Path> files(Path folder) {
    try {
      return Folders.list(folder);
    } catch (IOException e) {
      return List.of();
    }
  }

  private record Used(Path file, Instant at, long bytes) {}

  /** Lists the segments of all versions, and deletes what killed runs left unfinished. */
  private List<Used> segmentsNewestFirst() throws IOException {
    Instant abandoned = Instant.now().minus(Duration.ofHours(1));
    List<Used> segments = new ArrayList<>();
    for (String kind : List.of(FACTS, ROWS)) {
      for (Path file : files(folder.resolve(kind))) {
        try {
          BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
          Instant used = attributes.lastModifiedTime().toInstant();
          if (Folders.name(file).endsWith("." + kind)) {
            segments.add(new Used(file, used, attributes.size()));
          } else if (Folders.name(file).endsWith(UNFINISHED) && used.isBefore(abandoned)) {
            Files.delete(file);
          }
        } catch (NoSuchFileException ignored) {
          // Another run has evicted it.
        }
      }
    }
    segments.sort(Comparator.comparing(Used::at).thenComparing(Used::file).reversed());
    return segments;
  }
}
