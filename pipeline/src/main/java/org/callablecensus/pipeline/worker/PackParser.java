package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.DeepStack;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.ParsedFile;

/** Turns a pack of source into a pack of parsed files, and gives those to the cache. */
public final class PackParser {
  /** What parsing may need of the heap, for each byte of a file. */
  private static final int HEAP_PER_BYTE = 48;

  private PackParser() {}

  /** How much source a pack had. */
  public record Parsed(int files, long bytes) {}

  public static Parsed parse(Workplace place, String pack) throws IOException {
    return parse(place, pack, place.packs.readSource(pack));
  }

  static Parsed parse(Workplace place, String pack, List<Packs.Unparsed> files) throws IOException {
    long largest = 0;
    long bytes = 0;
    for (Packs.Unparsed file : files) {
      largest = Math.max(largest, file.content().length);
      bytes += file.content().length;
    }
    Cache cache = place.facts();
    List<byte[]> parsed = new ArrayList<>();
    HeapBudget.reserve(
        largest * HEAP_PER_BYTE,
        () -> DeepStack.run(() -> files.forEach(file -> parsed.add(parse(file, cache)))));
    cache.flush();
    place.packs.writeParsed(pack, parsed);
    return new Parsed(files.size(), bytes);
  }

  private static byte[] parse(Packs.Unparsed file, Cache cache) {
    byte[] parsed = ParsedFile.parse(file.kind(), file.content());
    if (new ParsedFile(ByteBuffer.wrap(parsed)).isRepeatable()) {
      cache.put(CacheKey.ofFacts(file.kind(), file.blob()), parsed);
    }
    Progress.PARSED.increment();
    return parsed;
  }
}
