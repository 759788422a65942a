package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.StoredSeries;

/**
 * Repositories whose rows go into the same Parquet files, so that a thousand small ones do not make
 * nine thousand files. It holds handles only: the listings are in the work area.
 *
 * @param groups how many groups the run has
 * @param partitions into how many parts the search for duplicates is split
 * @param duplicates where its files that are duplicates are listed, once that is known
 */
public record RepositoryGroup(
    int number, int groups, int partitions, List<StoredSeries> series, List<Extent> duplicates)
    implements Serializable {

  public RepositoryGroup withDuplicates(List<Extent> found) {
    return new RepositoryGroup(number, groups, partitions, series, found);
  }

  /** Its packs that need parsing. */
  public Set<String> packs() {
    Set<String> packs = new LinkedHashSet<>();
    series.forEach(one -> packs.addAll(one.packs()));
    return packs;
  }
}
