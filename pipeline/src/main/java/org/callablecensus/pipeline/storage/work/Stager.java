package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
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
 * Puts each distinct content into the work area once: parsed if the cache has it or this process is
 * to parse it, else as source. All the sources that a process reads share one, so that the releases
 * of a package, or a project and its forks, are not parsed over and over.
 */
public final class Stager {
  /** Bounds the memory. To forget a content only means that it may be parsed twice. */
  private static final int MAX_KNOWN = 400_000;

  private final Cache cache;
  private final long sizeLimit;
  private final Map<String, Content.Stored> known = new ConcurrentHashMap<>();
  private final PackFiller<byte[]> cached;
  private final PackFiller<Packs.Unparsed> source;
  private final @Nullable PackFiller<Packs.Unparsed> parsedHere;
  private final Executor parsers;

  /**
   * Starts with no content known.
   *
   * @param parser writes a pack of parsed files for one of source; null to leave that to a later
   *     step
   */
  public Stager(
      Packs packs,
      Cache cache,
      long sizeLimit,
      int parallelism,
      Packs.@Nullable Writer<Packs.Unparsed> parser) {
    this.cache = cache;
    this.sizeLimit = sizeLimit;
    this.cached = new PackFiller<>(true, 0, packs::writeParsed);
    this.source = new PackFiller<>(false, parallelism, packs::writeSource);
    this.parsedHere = parser == null ? null : new PackFiller<>(true, parallelism, parser);
    this.parsers = new Background(parallelism);
  }

  /** Takes the files of one source, and counts the contents that it was the first to bring. */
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
      String key = kind == FileKind.SOURCE ? blob : kind + blob;
      Content.Stored stored = known.get(key);
      if (stored != null) {
        return stored;
      }
      byte[] parsed = cache.get(CacheKey.ofFacts(kind, blob));
      if (parsed != null) {
        return put(key, blob, size, cached, parsed, parsed.length);
      }
      Packs.Unparsed file =
          new Packs.Unparsed(kind, blob, content != null ? content : loader.load());
      int bytes = file.content().length;
      // A large file may need the heap to itself, which it has only once the reading is over.
      boolean now = bytes < PackFiller.MAX_BYTES;
      return put(key, blob, size, parsedHere != null && now ? parsedHere : source, file, bytes);
    }

    private <T> Content.Stored put(
        String key, String blob, long size, PackFiller<T> filler, T file, int bytes) {
      PackFiller.Added added;
      synchronized (Stager.this) {
        Content.Stored earlier = known.get(key);
        if (earlier != null) {
          return earlier;
        }
        added = filler.add(blob, size, file, bytes);
        if (known.size() >= MAX_KNOWN) {
          known.clear();
        }
        known.put(key, added.stored());
        toParse += filler == cached ? 0 : 1;
        fromCache += filler == cached ? 1 : 0;
      }
      Runnable full = added.full();
      if (full != null && filler == parsedHere) {
        parsers.execute(full);
      } else if (full != null) {
        full.run();
      }
      return added.stored();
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
  public void flush() {
    cached.flush();
    source.flush();
    if (parsedHere != null) {
      parsedHere.flush();
    }
  }
}
