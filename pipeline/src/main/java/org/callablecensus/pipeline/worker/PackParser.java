package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.callablecensus.extractors.DeepStack;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Turns packs of source into packs of parsed files, and gives those to the cache. */
public final class PackParser {
  /** What parsing may need of the heap, for each byte of a file. */
  private static final int HEAP_PER_BYTE = 48;

  private final Packs packs;
  private final Cache cache;

  /** The size of the source that was parsed. */
  public record Parsed(int files, long bytes) {}

  private PackParser(Packs packs, Cache cache) {
    this.packs = packs;
    this.cache = cache;
  }

  public static PackParser open(WorkArea work, RunCaches caches) throws IOException {
    return new PackParser(new Packs(work), caches.facts());
  }

  /** Parses a pack, unless that was done while the sources were read, or by an earlier attempt. */
  public Parsed parse(String pack) throws IOException {
    if (packs.isKnownToBeParsed(pack)) {
      return new Parsed(0, 0);
    }
    List<Packs.Unparsed> files = packs.readSource(pack);
    LongSummaryStatistics sizes =
        files.stream().mapToLong(file -> file.content().length).summaryStatistics();
    List<byte[]> parsed =
        HeapBudget.within(
            sizes.getMax() * HEAP_PER_BYTE,
            () -> DeepStack.call(() -> files.stream().map(this::parse).toList()));
    cache.flush();
    packs.writeParsed(pack, parsed);
    return new Parsed(files.size(), sizes.getSum());
  }

  private byte[] parse(Packs.Unparsed file) {
    byte[] parsed = ParsedFile.parse(file.kind(), file.content());
    if (new ParsedFile(ByteBuffer.wrap(parsed)).isRepeatable()) {
      cache.put(CacheKey.ofFacts(file.kind(), file.blob()), parsed);
    }
    Progress.PARSED.increment();
    return parsed;
  }
}
