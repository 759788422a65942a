package org.callablecensus.pipeline.storage.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.apache.avro.Schema;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.SpellingRow;
import org.callablecensus.extractors.rows.TypeFormRow;

/** The tables of a result, each with the record that its rows are. */
public enum Table {
  SNAPSHOTS(SnapshotRow.class),
  FILES(FileRow.class),
  CALLABLES(CallableRow.class),
  PROTOCOLS(ProtocolRow.class),
  CALLBACKS(CallbackRow.class),
  CALL_SITES(CallSiteRow.class),
  PASSED(PassedRow.class),
  SPELLINGS(SpellingRow.class),
  TYPE_FORMS(TypeFormRow.class);

  private final Class<? extends Record> rowType;

  Table(Class<? extends Record> rowType) {
    this.rowType = rowType;
  }

  /** Its name in SQL, and that of its folder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  Class<? extends Record> rowType() {
    return rowType;
  }

  Schema schema() {
    try (InputStream in = requireNonNull(Table.class.getResourceAsStream(label() + ".avsc"))) {
      return new Schema.Parser().parse(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
