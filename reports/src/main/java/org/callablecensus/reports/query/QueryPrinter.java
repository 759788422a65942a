package org.callablecensus.reports.query;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.text.ColumnLayout;
import org.callablecensus.reports.text.Csv;
import org.callablecensus.reports.text.Json;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a user's query one by one, so that a large answer needs no Java heap. */
public final class QueryPrinter {
  /** Column widths come from this many rows; a wider value further down pushes its row out. */
  private static final int MEASURED_ROWS = 5000;

  private final ResultSet rows;
  private final List<String> columns = new ArrayList<>();
  private final Writer out;

  public QueryPrinter(ResultSet rows, Writer out) throws SQLException {
    this.rows = rows;
    this.out = out;
    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
      String label = rows.getMetaData().getColumnLabel(i);
      String name = label;
      // A join can return one name twice, and a JSON object would keep only one of them.
      for (int copy = 1; columns.contains(name); copy++) {
        name = label + "_" + copy;
      }
      columns.add(name);
    }
  }

  public void table() throws SQLException, IOException {
    List<List<String>> first = new ArrayList<>();
    boolean[] numeric = new boolean[columns.size()];
    while (first.size() < MEASURED_ROWS && rows.next()) {
      List<@Nullable Object> values = values();
      for (int i = 0; i < numeric.length; i++) {
        numeric[i] |= values.get(i) instanceof Number;
      }
      first.add(shown(values));
    }
    List<String> header = columns.stream().map(Printable::line).toList();
    ColumnLayout layout = new ColumnLayout(header, first, i -> numeric[i]);
    out.write(layout.line(header) + layout.rule());
    for (List<String> row : first) {
      out.write(layout.line(row));
    }
    while (first.size() == MEASURED_ROWS && rows.next()) {
      out.write(layout.line(shown(values())));
    }
  }

  public void csv() throws SQLException, IOException {
    out.write(columns.stream().map(Csv::text).collect(joining(",", "", "\n")));
    while (rows.next()) {
      out.write(values().stream().map(QueryPrinter::field).collect(joining(",", "", "\n")));
    }
  }

  public void jsonLines() throws SQLException, IOException {
    while (rows.next()) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      List<@Nullable Object> values = values();
      for (int i = 0; i < columns.size(); i++) {
        object.put(columns.get(i), values.get(i));
      }
      out.write(Json.line(object) + "\n");
    }
  }

  private List<@Nullable Object> values() throws SQLException {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 1; i <= columns.size(); i++) {
      values.add(SqlValues.toJson(rows.getObject(i)));
    }
    return values;
  }

  private static List<String> shown(List<@Nullable Object> values) {
    return values.stream().map(v -> v == null ? "NULL" : Printable.line(text(v))).toList();
  }

  private static String field(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    return value instanceof Number ? text(value) : Csv.text(text(value));
  }

  private static String text(Object value) {
    return value instanceof String text ? text : Json.line(value);
  }
}
