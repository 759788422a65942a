package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.StoredSeries;

/**
 * Repositories whose rows go into the same Parquet files, so that a thousand small ones do not make
 * ten thousand files. It holds handles only: the listings are in the work area.
 *
 * @param groups how many groups its plan has
 * @param partitions into how many parts the search for duplicates is split
 * @param duplicates where its files that are duplicates are listed, once that is known
 * @param plan the id of its plan, which tells it from the groups of another {@code ReadSnapshots}
 *     in the same pipeline
 * @param slotWeight the total {@link StoredSeries#weight} of the plan, divided by the number of
 *     slots
 */
public record RepositoryGroup(
    int number,
    int groups,
    int partitions,
    List<StoredSeries> series,
    List<Extent> duplicates,
    String plan,
    long slotWeight)
    implements Serializable {
  /** The key of a plan's numbered group or partition. */
  public static String key(String plan, int number) {
    return plan + "/" + number;
  }

  public String key() {
    return key(plan, number);
  }

  public RepositoryGroup withDuplicates(List<Extent> found) {
    return new RepositoryGroup(number, groups, partitions, series, found, plan, slotWeight);
  }

  /** The ids of the group's packs that need parsing. */
  public Set<String> packs() {
    Set<String> packs = new LinkedHashSet<>();
    series.forEach(one -> packs.addAll(one.packs()));
    return packs;
  }
}
