package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.storage.work.WorkArea;

/**
 * The Parquet files that one complete attempt at a group wrote. Attempts write under names of their
 * own and the receipt last, so a retry replaces an earlier attempt and never adds to it.
 *
 * @param filesLeftOut how many of the group's files have another status than ok
 * @param snapshotsReused how many of its snapshots the cache had
 */
public record Receipt(List<TableWriter.Part> parts, long filesLeftOut, int snapshotsReused)
    implements Serializable {

  public static Receipt read(WorkArea work, int group) throws IOException {
    return work.readJson(name(group), Receipt.class);
  }

  void write(WorkArea work, int group) throws IOException {
    work.writeJson(name(group), this);
  }

  private static String name(int group) {
    return "receipt-" + group + ".json";
  }
}
