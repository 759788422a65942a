package org.callablecensus.reports;

import static org.callablecensus.reports.TestResult.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.store.TableSchema;
import org.callablecensus.reports.store.TableSchema.Field;
import org.callablecensus.reports.text.Json;

/**
 * Writes a result folder from SQL that fills the tables of the {@code .avsc} files, and reads it.
 */
final class TestResult {
  /** So that a test names only the columns that it cares about. Other flags are false. */
  private static final Properties DEFAULTS = new Properties();

  static {
    try {
      DEFAULTS.load(new StringReader(Resources.text("defaults.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whatever has rows gets a file, a snapshot and a need, unless the test gave it one. */
  private static final String COMPLETE =
      """
      INSERT INTO files BY NAME
      FROM (SELECT repository, as_of, path FROM callables UNION SELECT repository, as_of, path FROM callbacks)
      ANTI JOIN files USING (repository, as_of, path);
      INSERT INTO snapshots BY NAME
      SELECT DISTINCT repository, as_of FROM files ANTI JOIN snapshots USING (repository, as_of);
      UPDATE callbacks SET need = CASE
          WHEN reason IN ('paramspec', 'variadic') THEN 'paramspec'
          WHEN reason NOT IN ('positional', 'dynamic', 'unconstrained') THEN 'complex'
          WHEN evidence <> 'annotation' AND declared <> 'protocol' THEN category
          WHEN reason IS NOT NULL THEN 'shorthand'
        END
      WHERE need IS NULL AND (repository, as_of) IN (SELECT (repository, as_of) FROM snapshots WHERE method_version > 3);
      """;

  private TestResult() {}

  static Path write(Path folder, String inserts) throws IOException, SQLException {
    return write(folder, inserts, "*");
  }

  /** Leaves out the columns and tables that the first release did not have. */
  static Path writeFirstRelease(Path folder, String inserts) throws IOException, SQLException {
    return write(
        folder,
        inserts,
        "COLUMNS(lambda c: c NOT IN ('cell', 'is_repeat', 'by_name', 'method_version',"
            + " 'date_is_guess', 'is_attribute', 'annotations', 'in_union', 'function_line',"
            + " 'first_in_annotation', 'declared_as', 'annotation', 'attributes', 'reason', 'has_catch_all', 'loose_alias',"
            + " 'need', 'rule', 'spelled_by', 'spelled_as', 'is_parametrized') AND c NOT LIKE 'shown%')");
  }

  private static Path write(Path folder, String inserts, String columns)
      throws IOException, SQLException {
    Map<String, Object> tables = new HashMap<>();
    try (Database database = new Database()) {
      database.execute(schema() + inserts + COMPLETE);
      for (String table : TableSchema.NAMES) {
        if (table.equals("wrappers") && !columns.equals("*")) {
          continue;
        }
        String name = "tables/" + table + "/part.parquet";
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        database.execute(
            "COPY (SELECT " + columns + " FROM " + table + ") TO " + literal(file.toString()));
        long rows = database.list("SELECT count(*) FROM " + table, row -> row.getLong(1)).get(0);
        tables.put(table, List.of(Map.of("file", name, "rows", rows, "bytes", Files.size(file))));
      }
    }
    Map<String, Object> run =
        Map.of(
            "format_version",
            1,
            "tool_version",
            "1.0.0",
            "command",
            List.of("census", "run", "my corpus"),
            "tables",
            tables,
            "failures",
            List.of());
    Files.writeString(folder.resolve("run.json"), Json.line(run));
    return folder;
  }

  private static String schema() {
    StringBuilder sql = new StringBuilder();
    for (TableSchema table : TableSchema.ALL) {
      StringJoiner columns = new StringJoiner(", ", "CREATE TABLE " + table.name() + " (", ");");
      for (Field field : table.fields()) {
        String value =
            DEFAULTS.getProperty(field.name(), field.type().equals("boolean") ? "false" : "NULL");
        value = DEFAULTS.getProperty(table.name() + "." + field.name(), value);
        columns.add("\"%s\" %s DEFAULT %s".formatted(field.name(), field.type(), value));
      }
      sql.append(columns);
    }
    return sql.toString();
  }

  static JsonNode json(String text) {
    try {
      return Json.MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  static Report report(FileSelection selection, Path... folders) throws IOException {
    try (Results results = Results.open(List.of(folders))) {
      return Report.of(results, selection);
    }
  }

  static Report report(Path... folders) throws IOException {
    return report(FileSelection.DEFAULT, folders);
  }

  /** The lines of a query's answer as CSV, without the header. */
  static List<String> select(String sql, Path... folders) throws IOException {
    return query(sql, QueryFormat.CSV, folders).lines().skip(1).toList();
  }

  static String query(String sql, QueryFormat format, Path... folders) throws IOException {
    StringWriter out = new StringWriter();
    try (Results results = Results.open(List.of(folders))) {
      results.query(sql, format, out);
    }
    return out.toString();
  }

  /** The rows of one of the report's tables, each as its cells with bars between them. */
  static List<String> rows(Report report, String table) {
    List<String> rows = new ArrayList<>();
    for (JsonNode row :
        json(report.render(ReportFormat.JSON)).requiredAt("/tables/" + table + "/rows")) {
      rows.add(String.join(" | ", row.findValuesAsText("text")));
    }
    return rows;
  }
}
