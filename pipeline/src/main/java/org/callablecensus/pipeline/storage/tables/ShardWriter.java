package org.callablecensus.pipeline.storage.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.work.Receipt;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Writes one file for each table, under names that no other attempt has. Not thread-safe. */
public final class ShardWriter {
  private final Map<Class<?>, TableWriter> writers = new LinkedHashMap<>();

  public ShardWriter(WorkArea work) throws IOException {
    UUID attempt = UUID.randomUUID();
    for (Table table : Table.values()) {
      String name = table.label() + "-" + attempt + ".parquet";
      writers.put(table.rowType(), new TableWriter(table, work, name));
    }
  }

  /** Writes a snapshot's own row. The rows that follow belong to it. */
  public void start(Snapshot snapshot) {
    writers.values().forEach(writer -> writer.start(snapshot));
    write(SnapshotRow.of(snapshot));
  }

  /** Writes a row into the table that its type belongs to. */
  public void write(Object row) {
    try {
      requireNonNull(writers.get(row.getClass())).write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Completes the files. */
  public List<Receipt.Part> finish() throws IOException {
    List<Receipt.Part> parts = new ArrayList<>();
    for (TableWriter writer : writers.values()) {
      parts.add(writer.finish());
    }
    return parts;
  }
}
