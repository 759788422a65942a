package org.callablecensus.pipeline.storage.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.SpellingRow;
import org.callablecensus.extractors.rows.TypeFormRow;
import org.callablecensus.extractors.rows.WrapperRow;

/** The tables of a result, each with the Java record of its rows. */
@SuppressWarnings("ImmutableEnumChecker") // A mapping never changes, but Avro does not say so.
public enum Table {
  SNAPSHOTS(SnapshotRow.class),
  FILES(FileRow.class),
  CALLABLES(CallableRow.class),
  PROTOCOLS(ProtocolRow.class),
  CALLBACKS(CallbackRow.class),
  CALL_SITES(CallSiteRow.class),
  PASSED(PassedRow.class),
  SPELLINGS(SpellingRow.class),
  TYPE_FORMS(TypeFormRow.class),
  WRAPPERS(WrapperRow.class);

  private static final Map<Class<?>, Table> BY_ROW_TYPE =
      Stream.of(values()).collect(Collectors.toMap(table -> table.rowType, table -> table));

  private final Class<? extends Record> rowType;
  private final RowMapping mapping;

  Table(Class<? extends Record> rowType) {
    String resource = "/org/callablecensus/reports/schemas/" + label() + ".avsc";
    try (InputStream in = requireNonNull(Table.class.getResourceAsStream(resource), resource)) {
      this.rowType = rowType;
      this.mapping = new RowMapping(rowType, new Schema.Parser().parse(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The table whose rows are of this type. */
  public static Table of(Class<?> rowType) {
    Table table = BY_ROW_TYPE.get(rowType);
    if (table == null) {
      throw new IllegalArgumentException(rowType + " is the row of no table");
    }
    return table;
  }

  /** The table's name in SQL, which is also the name of its folder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public RowMapping mapping() {
    return mapping;
  }
}
