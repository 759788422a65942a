package org.callablecensus.reports;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.store.ResultFolder;

/** Writes a result folder from SQL that fills the tables of {@code schema.sql}, and reads it. */
final class TestResult {
  private static final String PLACE =
      "repository TEXT DEFAULT 'repo', as_of DATE DEFAULT '2024-01-01', path TEXT DEFAULT 'a.py',"
          + " line INT DEFAULT 1, col INT DEFAULT 1, cell INT";

  /** Whatever has rows gets a file and a snapshot, unless the test gave it one. */
  private static final String COMPLETE =
      """
      INSERT INTO files BY NAME
      FROM (SELECT repository, as_of, path FROM callables UNION SELECT repository, as_of, path FROM callbacks)
      ANTI JOIN files USING (repository, as_of, path);
      INSERT INTO snapshots BY NAME
      SELECT DISTINCT repository, as_of FROM files ANTI JOIN snapshots USING (repository, as_of);
      """;

  private TestResult() {}

  static Path write(Path folder, String inserts) throws IOException, SQLException {
    return write(folder, inserts, "*");
  }

  /** Leaves out the columns that the first release did not have. */
  static Path writeFirstRelease(Path folder, String inserts) throws IOException, SQLException {
    return write(
        folder,
        inserts,
        "COLUMNS(lambda c: c NOT IN ('cell', 'is_repeat', 'by_name', 'method_version',"
            + " 'date_is_guess', 'is_attribute'))");
  }

  private static Path write(Path folder, String inserts, String columns)
      throws IOException, SQLException {
    Map<String, Object> tables = new HashMap<>();
    try (Database database = new Database()) {
      database.execute(Resources.text("schema.sql").replace("PLACE", PLACE) + inserts + COMPLETE);
      for (String table : ResultFolder.TABLES) {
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
    Files.writeString(folder.resolve("run.json"), new Gson().toJson(run));
    return folder;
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

  static String query(String sql, QueryFormat format, Path... folders) throws IOException {
    StringWriter out = new StringWriter();
    try (Results results = Results.open(List.of(folders))) {
      results.query(sql, format, out);
    }
    return out.toString();
  }

  /** The rows of one of the report's tables, each as its cells with bars between them. */
  static List<String> rows(Report report, String table) {
    JsonObject json = JsonParser.parseString(report.render(ReportFormat.JSON)).getAsJsonObject();
    return json
        .getAsJsonObject("tables")
        .getAsJsonObject(table)
        .getAsJsonArray("rows")
        .asList()
        .stream()
        .map(TestResult::row)
        .toList();
  }

  private static String row(JsonElement row) {
    return String.join(
        " | ",
        row.getAsJsonObject().asMap().values().stream()
            .map(cell -> cell.getAsJsonObject().get("text").getAsString())
            .toList());
  }
}
