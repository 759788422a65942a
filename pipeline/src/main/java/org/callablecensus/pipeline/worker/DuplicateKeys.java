package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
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
import org.jspecify.annotations.Nullable;

/**
 * The first half of the search for duplicates: lists each version of each file of a group under its
 * keys, in the partitions that those keys fall into. Only files that share a key are ever compared.
 */
public final class DuplicateKeys {
  /** The lowest bit of a key: the files under it have the same content. */
  static final long EXACT = 1;

  private static final int MAX_BUFFERED_BYTES = 32 << 20;

  /** Enough to repay sharing them among threads. */
  private static final int FILES_AT_ONCE = 2048;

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
      int day = DaySet.of(listing.snapshot());
      boolean wasTypeshed = typeshed;
      typeshed = PathFlags.isTypeshed(listing);
      IdentityHashMap<SourceFile, Integer> current = new IdentityHashMap<>(listing.files().size());
      for (SourceFile file : listing.files()) {
        Integer first = typeshed == wasTypeshed ? since.remove(file) : null;
        current.put(file, first != null ? first : day);
      }
      if (!since.isEmpty()) {
        end(listings.get(i - 1), since, wasTypeshed, day);
      }
      since = current;
      if (DuplicateMarks.isLatest(listings, i)) {
        end(listing, since, typeshed, DaySet.LAST_DAY + 1);
        since.clear();
      }
    }
  }

  /** Lists those files that {@code since} has. In their order they lie together in the packs. */
  private void end(
      Listing listing, IdentityHashMap<SourceFile, Integer> since, boolean typeshed, int to)
      throws IOException {
    String repository = listing.snapshot().repository();
    List<SourceFile> files = listing.files().stream().filter(since::containsKey).toList();
    for (int from = 0; from < files.size(); from += FILES_AT_ONCE) {
      List<SourceFile> some = files.subList(from, Math.min(from + FILES_AT_ONCE, files.size()));
      List<Keyed> versions =
          (some.size() < FILES_AT_ONCE ? some.stream() : some.parallelStream())
              .map(file -> keyed(repository, file, typeshed, requireNonNull(since.get(file)), to))
              .filter(Objects::nonNull)
              .toList();
      for (Keyed version : versions) {
        list(version);
      }
    }
  }

  /** A version as bytes, with the keys of its near copies and then that of its exact ones. */
  @SuppressWarnings("ArrayRecordComponent") // Copying them would cost time.
  private record Keyed(byte[] version, long[] keys) {}

  /** Null for a file that is no copy of any other. */
  private @Nullable Keyed keyed(
      String repository, SourceFile file, boolean typeshed, int from, int to) {
    if (!(file.content() instanceof Content.Stored stored)) {
      return null;
    }
    ParsedFile parsed = place.parsed(stored);
    if (parsed.trivial()) {
      return null;
    }
    FileFlags flags = FileFlags.of(file, typeshed, parsed);
    // A stub is no copy of its module, so the two share no key.
    long kind = flags.stub() ? -1 : 0;
    long identity = CacheKey.ofFacts(FileKind.of(file.path()), stored.blob()).high() ^ kind;
    long[] near = parsed.keys();
    long[] keys = new long[near.length + 1];
    Arrays.setAll(keys, i -> i < near.length ? (near[i] ^ kind) & ~EXACT : identity | EXACT);
    FileVersion version =
        new FileVersion(
            group.number(),
            repository,
            file.path(),
            FileVersion.demerit(flags),
            from,
            to,
            identity,
            parsed.tokenCount(),
            parsed.fingerprint(),
            stored.pack(),
            stored.slot());
    return new Keyed(version.encode(), keys);
  }

  /** Writes the version once into each partition that has a key of it, and those keys after it. */
  private void list(Keyed keyed) throws IOException {
    BitSet partitions = new BitSet();
    for (long key : keyed.keys) {
      int partition = (int) ((key >>> 1) % buffers.length);
      if (partitions.get(partition)) {
        buffers[partition].flag(false);
      } else {
        partitions.set(partition);
        buffers[partition].flag(true).raw(keyed.version);
        bufferedBytes += keyed.version.length;
      }
      buffers[partition].fixed(key, Long.BYTES);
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
