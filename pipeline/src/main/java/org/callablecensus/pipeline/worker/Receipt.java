package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.storage.tables.TableWriter;

/**
 * Names the Parquet files of one group. Each attempt at a group writes under its own file names,
 * and the runner hands on the receipt of only one attempt. A retry therefore never adds rows to
 * those of an earlier attempt.
 *
 * @param filesLeftOut how many of the group's files have another status than ok
 * @param snapshotsReused how many of its snapshots the cache had
 * @param group the number of the group
 */
public record Receipt(
    List<TableWriter.Part> parts, long filesLeftOut, int snapshotsReused, int group)
    implements Serializable {
  /** A receipt for the group numbered 0. */
  public Receipt(List<TableWriter.Part> parts, long filesLeftOut, int snapshotsReused) {
    this(parts, filesLeftOut, snapshotsReused, 0);
  }
}
