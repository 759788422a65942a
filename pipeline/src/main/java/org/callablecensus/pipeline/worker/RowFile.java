package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.tables.CountedSnapshot;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.work.WorkArea;

/**
 * A file in the work area with all the rows of some snapshots.
 *
 * @param number its place in its group
 * @param filesLeftOut how many of the files have another status than ok
 * @param reused how many of the snapshots the cache had
 * @param plan as {@link RepositoryGroup#plan}
 * @param groups how many groups that plan has
 */
public record RowFile(
    int group,
    int number,
    String name,
    Map<Table, Long> rows,
    long filesLeftOut,
    int reused,
    String plan,
    int groups)
    implements Serializable {
  /** Gives the rows of a table, each with its snapshot. A row is overwritten by the next. */
  public void forEachRow(
      WorkArea work, Table table, Function<Snapshot, CountedSnapshot.RowSink> sinks)
      throws IOException {
    try (InputStream bytes = work.open(name)) {
      Decoder in = DecoderFactory.get().binaryDecoder(bytes, null);
      for (long left = count(Table.SNAPSHOTS); left > 0; left--) {
        CountedSnapshot counted = CountedSnapshot.read(in);
        counted.forEachRow(table, sinks.apply(counted.snapshot()));
      }
    }
  }

  long count(Table table) {
    return rows.getOrDefault(table, 0L);
  }
}
