package org.callablecensus.reports;

import java.time.LocalDate;
import java.util.List;
import org.callablecensus.reports.store.MergedResults;
import org.jspecify.annotations.Nullable;

/**
 * Which snapshots of a result are read.
 *
 * @param repositories only these, unless the list is empty
 * @param excluded never these repositories
 * @param labels only repositories whose latest snapshot has one of these, unless the list is empty
 * @param asOf no snapshot after this day
 */
public record SnapshotSelection(
    List<String> repositories,
    List<String> excluded,
    List<String> labels,
    @Nullable LocalDate asOf) {
  public static final SnapshotSelection ALL =
      new SnapshotSelection(List.of(), List.of(), List.of(), null);

  MergedResults.Filters filters() {
    return new MergedResults.Filters(
        List.copyOf(repositories), List.copyOf(excluded), List.copyOf(labels), asOf);
  }
}
