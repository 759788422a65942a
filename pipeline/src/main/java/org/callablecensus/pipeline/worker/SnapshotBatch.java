package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.StoredSeries;

/**
 * Snapshots that one worker classifies together: some of a large repository's, or all those of
 * several small ones.
 *
 * @param slotWeight as {@link RepositoryGroup#slotWeight}
 */
public record SnapshotBatch(
    BatchId id, long slotWeight, List<Range> ranges, List<Extent> duplicates)
    implements Serializable {

  /** A group makes about this many batches, so that the workers end at about the same time. */
  private static final int BATCHES_PER_GROUP = 16;

  private static final long MIN_WEIGHT = 1 << 20;

  /** The snapshots of a series from index {@code from} to before {@code to}. */
  record Range(StoredSeries series, int from, int to) implements Serializable {}

  /** Cuts a group up by size. A repository that is a group of its own is cut more finely. */
  public static List<SnapshotBatch> of(RepositoryGroup group, int parallelism) {
    List<List<Range>> parts = cut(group, parallelism);
    List<SnapshotBatch> batches = new ArrayList<>();
    for (List<Range> ranges : parts) {
      BatchId id =
          new BatchId(group.plan(), group.number(), group.groups(), batches.size(), parts.size());
      batches.add(new SnapshotBatch(id, group.slotWeight(), ranges, group.duplicates()));
    }
    return batches;
  }

  private static List<List<Range>> cut(RepositoryGroup group, int parallelism) {
    long weight = group.series().stream().mapToLong(StoredSeries::weight).sum();
    long wanted = (long) BATCHES_PER_GROUP * (group.series().size() == 1 ? parallelism : 1);
    long target = Math.max(MIN_WEIGHT, weight / wanted);
    List<List<Range>> batches = new ArrayList<>();
    long filled = target;
    for (StoredSeries series : group.series()) {
      long parts = Math.min(series.snapshots(), 1 + series.weight() / target);
      // The newest are the largest, and the largest should start first.
      for (long part = parts; part > 0; part--) {
        if (filled >= target || parts > 1 || series.weight() >= target) {
          batches.add(new ArrayList<>());
          filled = 0;
        }
        int from = (int) (series.snapshots() * (part - 1) / parts);
        int to = (int) (series.snapshots() * part / parts);
        batches.get(batches.size() - 1).add(new Range(series, from, to));
        filled += series.weight() / parts;
      }
    }
    return batches;
  }

  /**
   * Returns how many threads classify a listing. It gets one for each quarter of a slot's work, so
   * that a large snapshot does not keep the job waiting while other cores are idle.
   */
  int threadsFor(Listing listing, int cores) {
    long weight = listing.bytes() + listing.files().size() * StoredSeries.WEIGHT_OF_A_FILE;
    return (int) Math.min(cores, 1 + weight / Math.max(MIN_WEIGHT, slotWeight / 4));
  }
}
