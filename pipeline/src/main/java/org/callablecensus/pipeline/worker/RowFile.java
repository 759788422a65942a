package org.callablecensus.pipeline.worker;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;
import org.callablecensus.pipeline.storage.tables.CountedSnapshot;
import org.callablecensus.pipeline.storage.tables.RowCounts;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.work.WorkArea;

/**
 * A file in the work area with all the rows of some snapshots.
 *
 * @param number its place in its group
 * @param filesLeftOut how many of the files have another status than ok
 * @param reused how many of the snapshots the cache had
 */
public record RowFile(
    int group, int number, String name, RowCounts rows, long filesLeftOut, int reused)
    implements Serializable {

  public void forEachSnapshot(WorkArea work, Consumer<CountedSnapshot> sink) throws IOException {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(work.open(name)))) {
      for (long left = rows.of(Table.SNAPSHOTS); left > 0; left--) {
        sink.accept(CountedSnapshot.read(in));
      }
    }
  }
}
