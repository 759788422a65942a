package org.callablecensus.pipeline.storage.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.callablecensus.pipeline.Folders;

/**
 * Adds entries to the cache, and keeps it within its size by evicting what was used longest ago.
 */
public final class CacheWriter {
  private static final long SEGMENT_BYTES = 8L << 20;
  private static final String UNFINISHED = ".part";

  private final Path folder;
  private final String version;
  private final long limit;
  private final Map<String, byte[]> pending = new LinkedHashMap<>();
  private long pendingBytes;
  private long totalBytes;

  public CacheWriter(Path folder, String version, long limit) {
    this.folder = folder;
    this.version = version;
    this.limit = limit;
  }

  /** Adds an entry, unless this run has filled the whole cache already. */
  public void put(String blob, byte[] entry) {
    long size = Segment.size(entry) + (pending.isEmpty() ? Integer.BYTES : 0);
    if (totalBytes + size > limit) {
      return;
    }
    pending.put(blob, entry);
    pendingBytes += size;
    totalBytes += size;
    if (pendingBytes >= SEGMENT_BYTES) {
      try {
        flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Writes the last entries and evicts. */
  public void finish() throws IOException {
    flush();
    long kept = 0;
    for (Used segment : segmentsNewestFirst()) {
      kept += segment.bytes;
      if (kept > limit) {
        Files.deleteIfExists(segment.file);
      }
    }
  }

  private void flush() throws IOException {
    if (pending.isEmpty()) {
      return;
    }
    String name = "%s-%015d-%s".formatted(version, System.currentTimeMillis(), UUID.randomUUID());
    Path unfinished = Files.createDirectories(folder).resolve(name + UNFINISHED);
    try {
      Files.write(unfinished, Segment.encode(pending));
      Files.move(unfinished, folder.resolve(name + FactsCache.ENDING), ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
    pending.clear();
    pendingBytes = 0;
  }

  private record Used(Path file, Instant at, long bytes) {}

  /** Lists the segments of all versions, and deletes what killed runs left unfinished. */
  private List<Used> segmentsNewestFirst() throws IOException {
    Instant abandoned = Instant.now().minus(Duration.ofHours(1));
    List<Used> segments = new ArrayList<>();
    for (Path file : FactsCache.files(folder)) {
      try {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        Instant used = attributes.lastModifiedTime().toInstant();
        if (Folders.name(file).endsWith(FactsCache.ENDING)) {
          segments.add(new Used(file, used, attributes.size()));
        } else if (Folders.name(file).endsWith(UNFINISHED) && used.isBefore(abandoned)) {
          Files.delete(file);
        }
      } catch (NoSuchFileException ignored) {
        // Another run has evicted it.
      }
    }
    segments.sort(Comparator.comparing(Used::at).thenComparing(Used::file).reversed());
    return segments;
  }
}
