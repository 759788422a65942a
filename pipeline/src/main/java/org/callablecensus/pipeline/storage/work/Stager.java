package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Puts each distinct content into the work area once: its extraction if the cache has one, else its
 * source. So the workers need neither the sources nor the cache.
 */
public final class Stager implements ContentStore {
  private static final int MIN_PACK_BYTES = 128 << 10;
  private static final int MAX_PACK_BYTES = 2 << 20;

  private final WorkArea work;
  private final Function<String, byte @Nullable []> cache;
  private final long sizeLimit;
  private final int jobs;
  private final Map<String, Content.Stored> known = new ConcurrentHashMap<>();
  private final Map<String, List<String>> blobsByPack = new HashMap<>();
  private final Filling source = new Filling(true);
  private final Filling cached = new Filling(false);

  /** The cache gives the encoded extraction of a blob, or null. */
  public Stager(
      WorkArea work, Function<String, byte @Nullable []> cache, long sizeLimit, int jobs) {
    this.work = work;
    this.cache = cache;
    this.sizeLimit = sizeLimit;
    this.jobs = jobs;
  }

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
      blob = blobId(content);
    }
    Content.Stored stored = known.get(blob);
    if (stored != null) {
      return stored;
    }
    byte[] extraction = cache.apply(blob);
    return extraction != null
        ? append(cached, blob, size, extraction)
        : append(source, blob, size, content != null ? content : loader.load());
  }

  /** Writes the last packs. Call it when all sources have been read. */
  public void finish() {
    write(source.take());
    write(cached.take());
  }

  /** How many distinct contents have to be parsed. */
  public long toParse() {
    return source.files;
  }

  /** How many distinct contents the cache had. */
  public long fromCache() {
    return cached.files;
  }

  /** Gives the blob id and encoded extraction of what the workers parsed, for the cache. */
  public void forEachParsed(Map<String, String> extractionPacks, BiConsumer<String, byte[]> sink)
      throws IOException {
    for (Map.Entry<String, String> pack : extractionPacks.entrySet()) {
      if (Packs.holdsSource(pack.getKey())) {
        List<String> blobs = blobsByPack.getOrDefault(pack.getKey(), List.of());
        List<byte[]> extractions = Packs.readAll(work, pack.getValue());
        for (int slot = 0; slot < blobs.size(); slot++) {
          if (Extractions.isRepeatable(extractions.get(slot))) {
            sink.accept(blobs.get(slot), extractions.get(slot));
          }
        }
      }
    }
  }

  private Content.Stored append(Filling pack, String blob, long size, byte[] entry) {
    Content.Stored stored;
    Full full = null;
    synchronized (this) {
      stored = known.get(blob);
      if (stored == null) {
        stored = pack.add(blob, size, entry);
        known.put(blob, stored);
        full = pack.isFull() ? pack.take() : null;
      }
    }
    if (full != null) {
      write(full);
    }
    return stored;
  }

  private void write(Full pack) {
    try {
      Packs.write(work, pack.name, pack.entries);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String blobId(byte[] content) {
    MessageDigest sha1 = Constants.newMessageDigest();
    sha1.update(("blob " + content.length + "\0").getBytes(US_ASCII));
    return HexFormat.of().formatHex(sha1.digest(content));
  }

  private record Full(String name, List<byte[]> entries) {}

  /** The pack of one kind that entries now go into. */
  private final class Filling {
    private final boolean holdsSource;
    private String name;
    private List<byte[]> entries = new ArrayList<>();
    private int packs;
    private long files;
    private long bytes;
    private long earlierBytes;

    Filling(boolean holdsSource) {
      this.holdsSource = holdsSource;
      this.name = Packs.name(holdsSource, 0);
    }

    Content.Stored add(String blob, long size, byte[] entry) {
      if (holdsSource) {
        blobsByPack.computeIfAbsent(name, key -> new ArrayList<>()).add(blob);
      }
      entries.add(entry);
      files++;
      bytes += entry.length;
      return new Content.Stored(blob, size, name, entries.size() - 1);
    }

    /** Packs start small, so that a small corpus reaches every core, and grow to save overhead. */
    boolean isFull() {
      return bytes >= Math.min(MAX_PACK_BYTES, Math.max(MIN_PACK_BYTES, earlierBytes / jobs / 4));
    }

    Full take() {
      Full full = new Full(name, entries);
      name = Packs.name(holdsSource, ++packs);
      entries = new ArrayList<>();
      earlierBytes += bytes;
      bytes = 0;
      return full;
    }
  }
}
