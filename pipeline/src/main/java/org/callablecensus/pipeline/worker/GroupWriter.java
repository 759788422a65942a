package org.callablecensus.pipeline.worker;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.pipeline.storage.tables.CountedSnapshot;
import org.callablecensus.pipeline.storage.tables.RowCounts;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Writes the rows of a group as one Parquet file for each table. */
public final class GroupWriter implements Closeable {
  /** An open row group of each table. */
  private static final long HEAP_BYTES = 64L << 20;

  /** Each thread reads all the rows, and writes those of its own tables. */
  private static final long MIN_ROWS_PER_THREAD = 100_000;

  /** A few tables have most of the rows. */
  private static final int MAX_THREADS = 4;

  private final Map<Table, TableWriter> writers = new EnumMap<>(Table.class);

  private GroupWriter() {}

  /** Writes the tables, checks them against the rows that were produced, and leaves a receipt. */
  public static Receipt write(Settings settings, List<RowFile> unsorted) throws IOException {
    WorkArea work = settings.work();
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
    List<List<Table>> shares = shareOut(produced, settings.cores() / Inventory.read(work).groups());
    List<TableWriter.Part> parts = new ArrayList<>();
    try (GroupWriter writer = new GroupWriter()) {
      HeapBudget.reserve(HEAP_BYTES, () -> writer.fill(work, files, shares));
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

  /** The tables of each thread. */
  private static List<List<Table>> shareOut(RowCounts rows, int cores) {
    long worthwhile = Stream.of(Table.values()).mapToLong(rows::of).sum() / MIN_ROWS_PER_THREAD;
    int threads = (int) Math.max(1, Math.min(Math.min(cores, MAX_THREADS), worthwhile));
    return Shares.balanced(List.of(Table.values()), threads, rows::of);
  }

  @Override
  public void close() throws IOException {
    for (TableWriter writer : writers.values()) {
      writer.close();
    }
  }

  private void fill(WorkArea work, List<RowFile> files, List<List<Table>> shares) {
    try {
      for (Table table : Table.values()) {
        writers.put(table, new TableWriter(table, work));
      }
      Parallel.map(
          shares,
          shares.size(),
          tables -> {
            Map<Table, TableWriter> own = new EnumMap<>(writers);
            own.keySet().retainAll(tables);
            for (RowFile file : files) {
              file.forEachSnapshot(work, counted -> add(counted, own));
            }
            return tables;
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void add(CountedSnapshot counted, Map<Table, TableWriter> writers) {
    writers.values().forEach(writer -> writer.start(counted.snapshot()));
    counted.forEachRow(
        row -> {
          TableWriter writer = writers.get(row.table());
          if (writer != null) {
            writer.write(row);
          }
        });
  }
}
