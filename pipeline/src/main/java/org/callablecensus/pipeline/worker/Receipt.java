package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.storage.tables.TableWriter;

/**
 * The Parquet files that one complete attempt at a group wrote. Attempts write under names of their
 * own, and the runner hands on the receipt of only one, so a retry never adds to an earlier
 * attempt.
 *
 * @param filesLeftOut how many of the group's files have another status than ok
 * @param snapshotsReused how many of its snapshots the cache had
 * @param group the number of the group
 */
public record Receipt(
    List<TableWriter.Part> parts, long filesLeftOut, int snapshotsReused, int group)
    implements Serializable {
  /** That of the first group. A public record keeps its released constructor. */
  public Receipt(List<TableWriter.Part> parts, long filesLeftOut, int snapshotsReused) {
    this(parts, filesLeftOut, snapshotsReused, 0);
  }
}
