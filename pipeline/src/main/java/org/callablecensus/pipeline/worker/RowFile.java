package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.io.BinaryDecoder;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableSlice;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;

/**
 * A handle of the file in the work area that has all the rows of one batch of snapshots.
 *
 * @param filesLeftOut how many of the snapshots' files have another status than ok
 * @param reused how many of the snapshots the cache had
 */
public record RowFile(BatchId batch, Map<Table, Section> sections, long filesLeftOut, int reused)
    implements Serializable {
  private static final Section EMPTY = new Section(0, List.of());

  /** The parts of the file that hold the {@link TableSlice}s of one table. */
  public record Section(long rows, List<Extent> extents) implements Serializable {}

  /** Gives the rows of a table to the sink for their snapshot. A row is overwritten by the next. */
  public void forEachRow(WorkArea work, Table table, Function<Snapshot, TableSlice.RowSink> sinks)
      throws IOException {
    for (Extent extent : sections.getOrDefault(table, EMPTY).extents) {
      for (BinaryDecoder in = AvroBytes.decoder(work.read(extent)); !in.isEnd(); ) {
        TableSlice slice = TableSlice.read(table, in);
        slice.forEachRow(sinks.apply(slice.snapshot()));
      }
    }
  }

  long count(Table table) {
    return sections.getOrDefault(table, EMPTY).rows;
  }
}
