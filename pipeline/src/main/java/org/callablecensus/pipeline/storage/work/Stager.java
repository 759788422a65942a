package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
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
 * Puts each distinct content into the work area once: parsed if the cache has it, else as source.
 * All the sources that a process reads share one, so that the releases of a package, or a project
 * and its forks, are not parsed over and over.
 */
public final class Stager {
  private static final int MIN_PACK_BYTES = 64 << 10;
  private static final int MAX_PACK_BYTES = 2 << 20;

  /** Bounds the memory. To forget a content only means that it may be parsed twice. */
  private static final int MAX_KNOWN = 400_000;

  private final Packs packs;
  private final Cache cache;
  private final long sizeLimit;
  private final int parallelism;
  private final Map<String, Content.Stored> known = new ConcurrentHashMap<>();
  private final Filling source = new Filling(false);
  private final Filling cached = new Filling(true);

  /** These are written outside the lock, so that other threads go on reading. */
  private final Queue<ClosedPack> closed = new ConcurrentLinkedQueue<>();

  public Stager(Packs packs, Cache cache, long sizeLimit, int parallelism) {
    this.packs = packs;
    this.cache = cache;
    this.sizeLimit = sizeLimit;
    this.parallelism = parallelism;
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
      List<byte[]> entries =
          parsed != null
              ? List.of(parsed)
              : Packs.sourceEntries(kind, blob, content != null ? content : loader.load());
      ClosedPack full = null;
      synchronized (Stager.this) {
        stored = known.get(key);
        if (stored == null) {
          Filling filling = parsed != null ? cached : source;
          stored = filling.add(blob, size, entries);
          full = filling.isFull() ? filling.close() : null;
          if (known.size() >= MAX_KNOWN) {
            known.clear();
          }
          known.put(key, stored);
          toParse += parsed != null ? 0 : 1;
          fromCache += parsed != null ? 1 : 0;
        }
      }
      if (full != null) {
        full.write();
      }
      return stored;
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
    synchronized (this) {
      source.close();
      cached.close();
    }
    List.copyOf(closed).forEach(ClosedPack::write);
  }

  /** The pack of one kind that entries now go into. */
  private final class Filling {
    private final boolean parsed;
    private final List<byte[]> entries = new ArrayList<>();
    private String id;
    private int files;
    private long bytes;
    private long earlierBytes;

    Filling(boolean parsed) {
      this.parsed = parsed;
      this.id = Packs.newId(parsed);
    }

    Content.Stored add(String blob, long size, List<byte[]> file) {
      Content.Stored stored = new Content.Stored(blob, size, id, files++);
      for (byte[] entry : file) {
        entries.add(entry);
        bytes += entry.length;
      }
      return stored;
    }

    /** Packs start small, so that a small corpus reaches every core, and grow to save overhead. */
    boolean isFull() {
      return bytes >= MAX_PACK_BYTES
          || (!parsed && bytes >= Math.max(MIN_PACK_BYTES, earlierBytes / parallelism / 8));
    }

    /** Null if it is empty. */
    @Nullable ClosedPack close() {
      if (files == 0) {
        return null;
      }
      ClosedPack pack = new ClosedPack(id, List.copyOf(entries));
      closed.add(pack);
      id = Packs.newId(parsed);
      entries.clear();
      earlierBytes += bytes;
      bytes = 0;
      files = 0;
      return pack;
    }
  }

  private final class ClosedPack {
    private final String id;
    private final List<byte[]> entries;
    private boolean written;

    ClosedPack(String id, List<byte[]> entries) {
      this.id = id;
      this.entries = entries;
    }

    /** If this fails the pack stays for a flush, since other sources may refer to it already. */
    synchronized void write() {
      if (written) {
        return;
      }
      try {
        if (Packs.needsParsing(id)) {
          packs.writeSource(id, entries);
        } else {
          packs.writeParsed(id, entries);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      written = true;
      closed.remove(this);
    }
  }
}
