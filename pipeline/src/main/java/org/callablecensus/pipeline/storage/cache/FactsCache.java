package org.callablecensus.pipeline.storage.cache;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.Folders;
import org.jspecify.annotations.Nullable;

/** The entries of one version that the cache held when a run began. */
public final class FactsCache implements Closeable {
  static final String ENDING = ".facts";

  private final Map<ByteBuffer, Segment.Entry> index = new HashMap<>();
  private final List<Segment> segments = new ArrayList<>();

  private FactsCache() {}

  /** A cache that holds nothing. */
  public static FactsCache empty() {
    return new FactsCache();
  }

  public static FactsCache open(Path folder, String version) {
    FactsCache cache = new FactsCache();
    // Names sort by age, so an entry that was computed again replaces the damaged one.
    for (Path file : files(folder)) {
      String name = Folders.name(file);
      if (name.startsWith(version + "-") && name.endsWith(ENDING) && Files.isRegularFile(file)) {
        Segment segment = new Segment(file);
        cache.segments.add(segment);
        try {
          segment.index(cache.index);
        } catch (IOException ignored) {
          // Its entries are misses.
        }
      }
    }
    return cache;
  }

  /** The entry for a blob id, or null. Thread-safe. */
  public byte @Nullable [] get(String blob) {
    byte[] id = HexFormat.of().parseHex(blob);
    Segment.Entry entry = index.get(ByteBuffer.wrap(id));
    return entry == null ? null : entry.read(id);
  }

  @Override
  public void close() throws IOException {
    index.clear();
    for (Segment segment : segments) {
      segment.close();
    }
  }

  static List<Path> files(Path folder) {
    try {
      return Folders.list(folder);
    } catch (IOException e) {
      return List.of();
    }
  }
}
