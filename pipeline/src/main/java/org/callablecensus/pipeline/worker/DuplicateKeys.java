package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.PathFlags;
import org.callablecensus.pipeline.storage.bytes.Encoder;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * The first half of the search for duplicates: lists each version of each file of a group under its
 * keys, in the partitions that those keys fall into. Only files that share a key are ever compared.
 */
public final class DuplicateKeys {
  /** The lowest bit of a key: the files under it have the same content. */
  static final long EXACT = 1;

  private static final int MAX_BUFFERED_BYTES = 32 << 20;

  private final Workplace place;
  private final RepositoryGroup group;
  private final WorkFile file;
  private final Encoder[] buffers;
  private final List<Share> shares = new ArrayList<>();
  private long bufferedBytes;

  /**
   * What one group has for one partition.
   *
   * @param groups how many shares the partition must get
   */
  public record Share(int partition, int groups, List<Extent> extents) implements Serializable {}

  private DuplicateKeys(Workplace place, RepositoryGroup group, WorkFile file) {
    this.place = place;
    this.group = group;
    this.file = file;
    this.buffers = new Encoder[group.partitions()];
    for (int partition = 0; partition < buffers.length; partition++) {
      buffers[partition] = new Encoder();
      shares.add(new Share(partition, group.groups(), new ArrayList<>()));
    }
  }

  /** Returns a share for every partition. */
  public static List<Share> list(Workplace place, RepositoryGroup group) throws IOException {
    try (WorkFile file = place.work.create(WorkArea.uniqueName("keys"))) {
      DuplicateKeys keys = new DuplicateKeys(place, group, file);
      for (StoredSeries series : group.series()) {
        keys.add(series.read(place.work));
      }
      keys.flush();
      file.commit();
      return keys.shares;
    }
  }

  /** Follows each file from snapshot to snapshot, and lists it when it changes or goes. */
  private void add(List<Listing> listings) throws IOException {
    IdentityHashMap<SourceFile, Integer> since = new IdentityHashMap<>();
    boolean typeshed = false;
    for (int i = 0; i < listings.size(); i++) {
      Listing listing = listings.get(i);
      String repository = listing.snapshot().repository();
      int day = DaySet.of(listing.snapshot());
      boolean wasTypeshed = typeshed;
      typeshed = PathFlags.isTypeshed(listing);
      IdentityHashMap<SourceFile, Integer> current = new IdentityHashMap<>(listing.files().size());
      for (SourceFile file : listing.files()) {
        Integer first = typeshed == wasTypeshed ? since.get(file) : null;
        current.put(file, first != null ? first : day);
        if (first != null) {
          since.put(file, null);
        }
      }
      end(since, repository, wasTypeshed, day);
      since = current;
      if (DuplicateMarks.isLatest(listings, i)) {
        end(since, repository, typeshed, DaySet.LAST_DAY + 1);
        since.clear();
      }
    }
  }

  private void end(
      IdentityHashMap<SourceFile, Integer> since, String repository, boolean typeshed, int to)
      throws IOException {
    for (Map.Entry<SourceFile, Integer> version : since.entrySet()) {
      SourceFile file = version.getKey();
      if (version.getValue() == null || !(file.content() instanceof Content.Stored stored)) {
        continue;
      }
      ParsedFile parsed = place.parsed(stored);
      if (!parsed.trivial()) {
        FileFlags flags = FileFlags.of(file, typeshed, parsed);
        // A stub is no copy of its module, so the two share no key.
        long kind = flags.stub() ? -1 : 0;
        long[] keys = parsed.keys();
        Arrays.setAll(keys, i -> keys[i] ^ kind);
        long content = CacheKey.ofFacts(FileKind.of(file.path()), stored.blob()).high();
        list(
            new FileVersion(
                group.number(),
                repository,
                file.path(),
                FileVersion.demerit(flags),
                version.getValue(),
                to,
                content ^ kind,
                parsed.tokenCount(),
                parsed.fingerprint(),
                stored.pack(),
                stored.slot()),
            keys);
      }
    }
  }

  /** Writes the version once into each partition that has a key of it, and those keys after it. */
  private void list(FileVersion version, long[] nearKeys) throws IOException {
    long[] keys = Arrays.copyOf(nearKeys, nearKeys.length + 1);
    keys[nearKeys.length] = version.identity();
    byte[] encoded = version.encode();
    BitSet partitions = new BitSet();
    for (int i = 0; i < keys.length; i++) {
      int partition = (int) ((keys[i] >>> 1) % buffers.length);
      if (partitions.get(partition)) {
        buffers[partition].flag(false);
      } else {
        partitions.set(partition);
        buffers[partition].flag(true).raw(encoded);
        bufferedBytes += encoded.length;
      }
      buffers[partition].fixed(
          i < nearKeys.length ? keys[i] & ~EXACT : keys[i] | EXACT, Long.BYTES);
      bufferedBytes += 1 + Long.BYTES;
    }
    if (bufferedBytes > MAX_BUFFERED_BYTES) {
      flush();
    }
  }

  private void flush() throws IOException {
    for (Share share : shares) {
      if (buffers[share.partition].size() > 0) {
        share.extents.add(file.append(buffers[share.partition].take()));
        buffers[share.partition] = new Encoder();
      }
    }
    bufferedBytes = 0;
  }
}
