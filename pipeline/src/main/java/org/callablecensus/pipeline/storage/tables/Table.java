package org.callablecensus.pipeline.storage.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.SpellingRow;
import org.callablecensus.extractors.rows.TypeFormRow;

/** The tables of a result, each with the record that its rows are. */
@SuppressWarnings("ImmutableEnumChecker") // The array is read for every row, and never changed.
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

  static final List<Table> ALL = List.of(values());

  private final Class<? extends Record> rowType;
  private final Component[] components;

  Table(Class<? extends Record> rowType) {
    this.rowType = rowType;
    this.components = Component.of(rowType);
  }

  /** The table whose rows are of this type. */
  public static Table of(Class<?> rowType) {
    for (int i = 0; i < ALL.size(); i++) {
      if (ALL.get(i).rowType == rowType) {
        return ALL.get(i);
      }
    }
    throw new IllegalArgumentException(rowType + " is the row of no table");
  }

  /** Its name in SQL, and that of its folder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  Class<? extends Record> rowType() {
    return rowType;
  }

  /** Its own columns, which follow the two that name the snapshot. Not to be changed. */
  Component[] components() {
    return components;
  }

  /** Its Avro schema. */
  String schema() {
    String resource = "/org/callablecensus/reports/schemas/" + label() + ".avsc";
    try (InputStream in = requireNonNull(Table.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
