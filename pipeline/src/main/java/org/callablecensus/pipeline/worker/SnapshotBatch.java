package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.DeepStack;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.tables.CountedSnapshot;
import org.callablecensus.pipeline.storage.tables.ListingRows;
import org.callablecensus.pipeline.storage.tables.RowCounts;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * Snapshots that one worker classifies together: some of a large repository's, or all those of
 * several small ones.
 *
 * @param number its place in its group
 */
public record SnapshotBatch(int group, int number, List<Range> ranges, List<Extent> duplicates)
    implements Serializable {

  /** A group makes about this many batches, so that the workers end at about the same time. */
  private static final int BATCHES_PER_GROUP = 16;

  private static final long MIN_WEIGHT = 1 << 20;

  /** The snapshots of a series from index {@code from} to before {@code to}. */
  record Range(StoredSeries series, int from, int to) implements Serializable {}

  /** Cuts a group up by size. A repository that is a group of its own is cut the finer. */
  public static List<SnapshotBatch> of(RepositoryGroup group, int parallelism) {
    long weight = group.series().stream().mapToLong(StoredSeries::weight).sum();
    long wanted = (long) BATCHES_PER_GROUP * (group.series().size() == 1 ? parallelism : 1);
    long target = Math.max(MIN_WEIGHT, weight / wanted);
    List<SnapshotBatch> batches = new ArrayList<>();
    long filled = target;
    for (StoredSeries series : group.series()) {
      long parts = Math.min(series.snapshots(), 1 + series.weight() / target);
      // The newest are the largest, and the largest should start first.
      for (long part = parts; part > 0; part--) {
        if (filled >= target || parts > 1 || series.weight() >= target) {
          batches.add(
              new SnapshotBatch(
                  group.number(), batches.size(), new ArrayList<>(), group.duplicates()));
          filled = 0;
        }
        int from = (int) (series.snapshots() * (part - 1) / parts);
        int to = (int) (series.snapshots() * part / parts);
        batches.get(batches.size() - 1).ranges.add(new Range(series, from, to));
        filled += series.weight() / parts;
      }
    }
    return batches;
  }

  /** Classifies the snapshots that the cache does not have, and writes the rows of all. */
  public RowFile classify(Workplace place) throws IOException {
    return DeepStack.call(
        () -> {
          try {
            return classifyHere(place);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private RowFile classifyHere(Workplace place) throws IOException {
    DuplicateMarks marks = DuplicateMarks.read(place.work, duplicates);
    Cache cache = place.rows();
    RowCounts counts = new RowCounts();
    long leftOut = 0;
    int reused = 0;
    try (HelperThreads threads = new HelperThreads(place.settings.cores());
        WorkFile file = place.work.create(WorkArea.uniqueName("rows"))) {
      for (Range range : ranges) {
        List<Listing> listings = range.series.read(place.work);
        Found found = null;
        for (int i = range.from; i < range.to; i++) {
          Listing listing = listings.get(i);
          if (found == null || !found.fits(listing)) {
            found = Found.of(listing, place, cache, threads);
          } else {
            Progress.CLASSIFIED.add(listing.files().size());
          }
          CountedSnapshot counted =
              new CountedSnapshot(listing.snapshot(), found.rows, marks.in(listings, i));
          counts.add(counted.appendTo(file));
          leftOut += found.rows.filesLeftOut();
          reused += found.cached ? 1 : 0;
        }
      }
      cache.flush();
      file.commit();
      return new RowFile(group, number, file.name(), counts, leftOut, reused);
    }
  }

  /** The rows of a listing, which also serve the next periods if nothing changed in them. */
  private record Found(Listing listing, ListingRows rows, boolean cached) {

    static Found of(Listing listing, Workplace place, Cache cache, HelperThreads threads) {
      CacheKey key = place.settings.cacheBytes() == null ? null : ListingClassifier.keyOf(listing);
      byte[] entry = key == null ? null : cache.get(key);
      if (entry != null) {
        Progress.CLASSIFIED.add(listing.files().size());
        return new Found(listing, new ListingRows(entry), true);
      }
      ListingClassifier classifier = new ListingClassifier(place, listing);
      ListingRows rows = classifier.run(threads);
      if (key != null && classifier.isRepeatable()) {
        cache.put(key, rows.bytes());
      }
      return new Found(listing, rows, false);
    }

    boolean fits(Listing next) {
      return listing.snapshot().repository().equals(next.snapshot().repository())
          && listing.files().equals(next.files());
    }
  }
}
