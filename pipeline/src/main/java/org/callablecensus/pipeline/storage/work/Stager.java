package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.jspecify.annotations.Nullable;

/**
 * Puts each distinct file content into the work area once: already parsed if the cache has it, and
 * otherwise as source. All the sources of one reader share a stager, so a file that the releases of
 * a package or the forks of a project have in common is parsed once. Thread-safe.
 */
public final class Stager {
  static final int MAX_PACK_BYTES = 2 << 20;
  private static final int MIN_PACK_BYTES = 128 << 10;

  /** Limits the memory for known contents. A content that is forgotten is at worst parsed twice. */
  private static final int MAX_KNOWN = 400_000;

  private final Packs packs;
  private final Cache cache;
  private final long sizeLimit;
  private final int parallelism;
  private final Consumer<String> readyToParse;
  private final Map<String, Content.Stored> known = new ConcurrentHashMap<>();
  private final OpenPack cached = new OpenPack(true);
  private final OpenPack source = new OpenPack(false);

  /** Starts with no content known. Packs are cut so that {@code parallelism} threads share them. */
  public Stager(Packs packs, Cache cache, long sizeLimit, int parallelism) {
    this(packs, cache, sizeLimit, parallelism, pack -> {});
  }

  /** Also tells {@code readyToParse} the id of each pack of source that it has written. */
  public Stager(
      Packs packs, Cache cache, long sizeLimit, int parallelism, Consumer<String> readyToParse) {
    this.readyToParse = readyToParse;
    this.packs = packs;
    this.cache = cache;
    this.sizeLimit = sizeLimit;
    this.parallelism = parallelism;
  }

  /** Takes the files of one source, and counts the contents that no earlier source had. */
  public final class Intake implements ContentStore {
    private long toParse;
    private long fromCache;

    @Override
    public Content add(FileKind kind, @Nullable String knownBlob, long size, Loader loader)
        throws IOException {
      Progress.READ.increment();
      if (size > sizeLimit) {
        String message = "it has " + size + " bytes, and --max-file-size is " + sizeLimit;
        return new Content.Refused(FileStatus.TOO_LARGE, message, size);
      }
      byte[] content = null;
      String blob = knownBlob;
      if (blob == null) {
        content = loader.load();
        blob = Hashes.blobId(content);
      }
      Content.Stored stored = known.get(kind + blob);
      if (stored != null) {
        return stored;
      }
      byte[] parsed = cache.get(CacheKey.ofFacts(kind, blob));
      if (parsed != null) {
        return put(kind, blob, size, cached, parsed);
      }
      Packs.Unparsed file =
          new Packs.Unparsed(kind, blob, content != null ? content : loader.load());
      return put(kind, blob, size, source, file.toEntry());
    }

    private Content.Stored put(FileKind kind, String blob, long size, OpenPack pack, byte[] entry) {
      synchronized (Stager.this) {
        Content.Stored stored = known.get(kind + blob);
        if (stored == null) {
          stored = pack.add(blob, size, entry);
          if (known.size() >= MAX_KNOWN) {
            known.clear();
          }
          known.put(kind + blob, stored);
          toParse += pack.parsed ? 0 : 1;
          fromCache += pack.parsed ? 1 : 0;
        }
        return stored;
      }
    }

    public long toParse() {
      return toParse;
    }

    public long fromCache() {
      return fromCache;
    }
  }

  public Intake intake() {
    return new Intake();
  }

  /** Writes the open packs. Only after this may a listing be handed on. */
  public synchronized void flush() {
    cached.write();
    source.write();
  }

  /** The pack that is being filled. */
  private final class OpenPack {
    final boolean parsed;
    final List<byte[]> entries = new ArrayList<>();
    String id;
    long bytes;
    long earlierBytes;

    OpenPack(boolean parsed) {
      this.parsed = parsed;
      this.id = Packs.newId(parsed);
    }

    Content.Stored add(String blob, long size, byte[] entry) {
      Content.Stored stored = new Content.Stored(blob, size, id, entries.size());
      entries.add(entry);
      bytes += entry.length;
      // Packs start small, so that a small corpus reaches every core, and grow to save overhead.
      long room =
          parsed ? MAX_PACK_BYTES : Math.max(MIN_PACK_BYTES, earlierBytes / parallelism / 8);
      if (bytes >= Math.min(MAX_PACK_BYTES, room)) {
        write();
      }
      return stored;
    }

    void write() {
      if (entries.isEmpty()) {
        return;
      }
      try {
        packs.writeStaged(id, entries);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (!parsed) {
        readyToParse.accept(id);
      }
      id = Packs.newId(parsed);
      entries.clear();
      earlierBytes += bytes;
      bytes = 0;
    }
  }
}
