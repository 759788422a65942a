package org.callablecensus.pipeline.storage.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.pipeline.Product;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.parquet.Column;
import org.callablecensus.pipeline.storage.parquet.ColumnBuffer;
import org.callablecensus.pipeline.storage.parquet.ParquetFile;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/** Writes one Parquet file of a table, under a name that no other attempt has. */
public final class TableWriter implements Closeable {
  private static final int FIRST_OWN_COLUMN = 2;

  private final Table table;
  private final WorkFile file;
  private final ParquetFile parquet;
  private final ColumnBuffer repositories;
  private final ColumnBuffer days;

  /** By component. */
  private final ColumnBuffer[] columns;

  private String repository = "";
  private long day;

  /** A Parquet file in the work area. */
  public record Part(String table, String file, long rows, long bytes, String sha256)
      implements Serializable {}

  public TableWriter(Table table, WorkArea work) throws IOException {
    String schema = table.schema();
    List<Column> declared = Column.ofAvroSchema(schema);
    this.table = table;
    this.file = work.create(WorkArea.uniqueName(table.label()) + ".parquet");
    this.parquet =
        new ParquetFile(
            table.label(),
            declared,
            Map.of(
                "parquet.avro.schema",
                schema,
                "census.format_version",
                Integer.toString(Product.FORMAT_VERSION)),
            file::append);
    // Rows are sorted by nothing else, so no other column's range lets a reader skip any.
    this.repositories = parquet.column("repository").withRange();
    this.days = parquet.column("as_of").withRange();
    this.columns =
        Stream.of(table.components())
            .map(component -> parquet.column(component.column))
            .toArray(ColumnBuffer[]::new);
    if (declared.size() != FIRST_OWN_COLUMN + columns.length) {
      throw new IllegalStateException(table.rowType() + " lacks a column of its schema");
    }
  }

  /** Sets the snapshot of the rows that follow. */
  public void start(Snapshot snapshot) {
    repository = new String(snapshot.repository().getBytes(UTF_8), ISO_8859_1);
    day = snapshot.asOf().toEpochDay();
  }

  /** Writes the row that the cursor is at. */
  public void write(RowCursor row) {
    repositories.addText(repository);
    days.addNumber(day);
    Component[] components = table.components();
    for (int i = 0; i < components.length; i++) {
      Component component = components[i];
      if (row.isNull(i)) {
        columns[i].addNull();
        continue;
      }
      switch (component.kind) {
        case TEXT -> columns[i].addText(row.bytes(i));
        case ID -> columns[i].addText(row.id(i));
        case ENUM -> columns[i].addText(component.labels.get((int) row.number(i)));
        case ENUM_LIST ->
            columns[i].addList(row.bytes(i).chars().mapToObj(component.labels::get).toList());
        case INT, LONG, INSTANT, BOOLEAN -> columns[i].addNumber(row.number(i));
      }
    }
    try {
      parquet.endRow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Completes the file. */
  public Part finish() throws IOException {
    String sha256 = parquet.finish();
    file.commit();
    return new Part(table.label(), file.name(), parquet.rows(), file.size(), sha256);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
