package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.storage.tables.CountedSnapshot;
import org.callablecensus.pipeline.storage.tables.RowCounts;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Writes the rows of a group as one Parquet file for each table. */
public final class GroupWriter implements Closeable {
  /** An open row group of each table. */
  private static final long HEAP_BYTES = 64L << 20;

  private final Map<Table, TableWriter> writers = new EnumMap<>(Table.class);

  private GroupWriter() {}

  /** Writes the tables, checks them against the rows that were produced, and leaves a receipt. */
  public static Receipt write(WorkArea work, List<RowFile> unsorted) throws IOException {
    List<RowFile> files =
        unsorted.stream().sorted(Comparator.comparingInt(RowFile::number)).toList();
    RowCounts produced = new RowCounts();
    long leftOut = 0;
    int reused = 0;
    for (RowFile file : files) {
      produced.add(file.rows());
      leftOut += file.filesLeftOut();
      reused += file.reused();
    }
    List<TableWriter.Part> parts = new ArrayList<>();
    try (GroupWriter writer = new GroupWriter()) {
      HeapBudget.reserve(HEAP_BYTES, () -> writer.fill(work, files));
      for (Map.Entry<Table, TableWriter> table : writer.writers.entrySet()) {
        TableWriter.Part part = table.getValue().finish();
        long expected = produced.of(table.getKey());
        if (part.rows() != expected) {
          throw new IOException(part.file() + " has " + part.rows() + " rows, not " + expected);
        }
        parts.add(part);
      }
    }
    Receipt receipt = new Receipt(parts, leftOut, reused);
    receipt.write(work, files.get(0).group());
    return receipt;
  }

  @Override
  public void close() throws IOException {
    for (TableWriter writer : writers.values()) {
      writer.close();
    }
  }

  private void fill(WorkArea work, List<RowFile> files) {
    try {
      for (Table table : Table.values()) {
        writers.put(table, new TableWriter(table, work));
      }
      for (RowFile file : files) {
        file.forEachSnapshot(work, this::add);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(CountedSnapshot counted) {
    writers.values().forEach(writer -> writer.start(counted.snapshot()));
    counted.forEachRow(row -> requireNonNull(writers.get(row.table())).write(row));
  }
}
