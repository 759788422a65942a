package org.callablecensus.pipeline.worker;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.SnapshotLayout;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * The first half of the search for duplicates: lists each version of each file of a group under its
 * keys, in the partitions that those keys fall into. Only files that share a key are ever compared.
 */
public final class DuplicateKeys {
  /** This bit is set in a key whose files all have the same content. */
  private static final long EXACT = 1;

  private static final int MAX_BUFFERED_BYTES = 32 << 20;

  private final Packs packs;
  private final RepositoryGroup group;
  private final WorkFile file;
  private final Map<Integer, ByteArrayOutputStream> buffers = new HashMap<>();
  private final List<Share> shares = new ArrayList<>();
  private long bufferedBytes;

  /**
   * The keys that one group sends to one partition.
   *
   * @param groups how many shares the partition must get
   */
  public record Share(String plan, int partition, int groups, List<Extent> extents)
      implements Serializable {}

  private DuplicateKeys(Packs packs, RepositoryGroup group, WorkFile file) {
    this.packs = packs;
    this.group = group;
    this.file = file;
    for (int partition = 0; partition < group.partitions(); partition++) {
      shares.add(new Share(group.plan(), partition, group.groups(), new ArrayList<>()));
    }
  }

  /** Returns a share for every partition. */
  public static List<Share> list(WorkArea work, Packs packs, RepositoryGroup group)
      throws IOException {
    try (WorkFile file = work.create(WorkArea.uniqueName("keys"))) {
      DuplicateKeys keys = new DuplicateKeys(packs, group, file);
      for (StoredSeries series : group.series()) {
        keys.add(series.read(work));
      }
      keys.flush();
      file.commit();
      return keys.shares;
    }
  }

  /** The versions that the extents of a partition list under each key. */
  static Map<Long, List<FileVersion>> read(WorkArea work, List<Extent> extents) throws IOException {
    Map<Long, List<FileVersion>> byKey = new HashMap<>();
    for (Extent extent : extents) {
      for (BinaryDecoder in = AvroBytes.decoder(work.read(extent)); !in.isEnd(); ) {
        FileVersion version = FileVersion.read(in);
        for (int left = in.readInt(); left > 0; left--) {
          byKey.computeIfAbsent(in.readLong(), key -> new ArrayList<>(1)).add(version);
        }
      }
    }
    return byKey;
  }

  static boolean isExact(long key) {
    return (key & EXACT) != 0;
  }

  /** Follows each file from snapshot to snapshot, and lists it when it changes or goes. */
  private void add(List<Listing> listings) throws IOException {
    IdentityHashMap<SourceFile, Integer> since = new IdentityHashMap<>();
    SnapshotLayout layout = SnapshotLayout.USUAL;
    for (int i = 0; i < listings.size(); i++) {
      Listing listing = listings.get(i);
      int day = DaySet.of(listing.snapshot());
      SnapshotLayout before = layout;
      layout = SnapshotLayout.of(listing);
      IdentityHashMap<SourceFile, Integer> current = new IdentityHashMap<>(listing.files().size());
      for (SourceFile file : listing.files()) {
        Integer first = layout.equals(before) ? since.remove(file) : null;
        current.put(file, first != null ? first : day);
      }
      if (!since.isEmpty()) {
        end(listings.get(i - 1), since, before, day);
      }
      since = current;
      if (DuplicateMarks.isLatest(listings, i)) {
        end(listing, since, layout, DaySet.LAST_DAY + 1);
        since.clear();
      }
    }
  }

  /**
   * Lists the versions in {@code since}, which all end on the day {@code to}. They are taken in the
   * listing's order, because neighbouring files lie together in the packs.
   */
  private void end(
      Listing listing, IdentityHashMap<SourceFile, Integer> since, SnapshotLayout layout, int to)
      throws IOException {
    String repository = listing.snapshot().repository();
    for (SourceFile file : listing.files()) {
      Integer from = since.get(file);
      if (from != null && file.content() instanceof Content.Stored stored) {
        addVersion(repository, file, stored, layout, from, to);
      }
    }
  }

  private void addVersion(
      String repository,
      SourceFile file,
      Content.Stored stored,
      SnapshotLayout layout,
      int from,
      int to)
      throws IOException {
    ParsedFile parsed = packs.parsed(stored.pack(), stored.slot());
    if (parsed.trivial()) {
      return; // It is no copy of any other.
    }
    FileFlags flags = FileFlags.of(file, layout, parsed);
    // A stub is no copy of its module, so the two share no key.
    long kind = flags.stub() ? -1 : 0;
    long identity = CacheKey.ofFacts(FileKind.of(file.path()), stored.blob()).high() ^ kind;
    Set<Long> keys = new HashSet<>(List.of(identity | EXACT));
    for (long near : parsed.keys()) {
      keys.add((near ^ kind) & ~EXACT);
    }
    FileVersion version =
        new FileVersion(
            group.number(),
            FileRank.of(repository, file.path(), flags),
            from,
            to,
            identity,
            parsed.tokenCount(),
            parsed.fingerprint(),
            stored.pack(),
            stored.slot());
    write(version, keys);
  }

  /** Writes the version once into each partition that has a key of it, and those keys after it. */
  private void write(FileVersion version, Set<Long> keys) throws IOException {
    Map<Integer, List<Long>> byPartition =
        keys.stream().collect(Collectors.groupingBy(key -> (int) ((key >>> 1) % shares.size())));
    for (Map.Entry<Integer, List<Long>> own : byPartition.entrySet()) {
      ByteArrayOutputStream buffer =
          buffers.computeIfAbsent(own.getKey(), partition -> new ByteArrayOutputStream());
      int before = buffer.size();
      Encoder out = EncoderFactory.get().directBinaryEncoder(buffer, null);
      version.write(out);
      out.writeInt(own.getValue().size());
      for (long key : own.getValue()) {
        out.writeLong(key);
      }
      bufferedBytes += buffer.size() - before;
    }
    if (bufferedBytes > MAX_BUFFERED_BYTES) {
      flush();
    }
  }

  private void flush() throws IOException {
    for (Map.Entry<Integer, ByteArrayOutputStream> buffer : buffers.entrySet()) {
      shares.get(buffer.getKey()).extents.add(file.append(buffer.getValue().toByteArray()));
    }
    buffers.clear();
    bufferedBytes = 0;
  }
}
