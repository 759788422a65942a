package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Writes the rows of a group as one Parquet file for each table. */
public final class GroupWriter {
  /** The heap that one Parquet writer needs for its open row group, pages and dictionaries. */
  private static final long HEAP_BYTES = 4 * TableWriter.ROW_GROUP_BYTES;

  private GroupWriter() {}

  /** Writes the tables, and checks them against the rows that were produced. */
  public static Receipt write(Settings settings, List<RowFile> unsorted) throws IOException {
    List<RowFile> files =
        unsorted.stream().sorted(Comparator.comparingInt(file -> file.batch().number())).toList();
    List<TableWriter.Part> parts =
        ConcurrentTasks.map(
            List.of(Table.values()),
            Math.max(1, settings.cores() / files.get(0).batch().groups()),
            table -> HeapBudget.within(HEAP_BYTES, () -> write(settings.work(), table, files)));
    return new Receipt(
        parts,
        files.stream().mapToLong(RowFile::filesLeftOut).sum(),
        files.stream().mapToInt(RowFile::reused).sum(),
        files.get(0).batch().group());
  }

  private static TableWriter.Part write(WorkArea work, Table table, List<RowFile> files)
      throws IOException {
    TableWriter.Part part =
        TableWriter.write(
            table,
            work,
            sink -> {
              for (RowFile file : files) {
                file.forEachRow(work, table, snapshot -> sink);
              }
            });
    long produced = files.stream().mapToLong(file -> file.count(table)).sum();
    if (part.rows() != produced) {
      throw new IOException(part.file() + " has " + part.rows() + " rows, not " + produced);
    }
    return part;
  }
}
