package org.callablecensus.reports.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.callablecensus.reports.store.ResultFolder.Part;
import org.callablecensus.reports.store.TableSchema.Field;

/** Gives each table a view of its own name over the Parquet files of one or more results. */
public final class TableViews {
  private TableViews() {}

  /** A snapshot that several folders hold is taken whole from the last of them. */
  public static void create(Database database, List<ResultFolder> folders) throws SQLException {
    Set<String> written = columnsByFile(database, folders);
    StringBuilder script = new StringBuilder();
    for (TableSchema table : TableSchema.ALL) {
      List<String> selects = new ArrayList<>();
      for (int i = 0; i < folders.size(); i++) {
        List<Path> files = folders.get(i).files(table.name());
        if (files.isEmpty()) {
          selects.add("SELECT " + absentValues(table.fields()) + " WHERE false");
          continue;
        }
        List<Field> absent =
            table.fields().stream()
                .filter(field -> !written.contains(files.get(0) + "/" + field.name()))
                .toList();
        String select = "SELECT *, " + absentValues(absent) + " FROM " + scan(files);
        List<Path> later = snapshotFiles(folders.subList(i + 1, folders.size()));
        if (!later.isEmpty()) {
          select += " ANTI JOIN " + scan(later) + " AS later USING (repository, as_of)";
        }
        selects.add(select);
      }
      script.append("CREATE VIEW ").append(table.name()).append(" AS ");
      script.append(String.join(" UNION ALL BY NAME ", selects)).append(";\n");
    }
    database.execute(script.toString());
  }

  private static String absentValues(List<Field> fields) {
    return fields.stream()
        .map(field -> "%s::%s AS \"%s\"".formatted(field.absent(), field.type(), field.name()))
        .collect(joining(", "));
  }

  /** Apart from the others, because a report without a history need not wait for it. */
  public static void createChanges(Database database) throws SQLException {
    database.execute("CREATE VIEW IF NOT EXISTS changes AS " + Resources.sql("changes"));
  }

  /** The columns of each table's first file, as {@code file/column}. */
  private static Set<String> columnsByFile(Database database, List<ResultFolder> folders)
      throws SQLException {
    List<Path> files = new ArrayList<>();
    for (ResultFolder folder : folders) {
      TableSchema.NAMES.forEach(table -> folder.files(table).stream().limit(1).forEach(files::add));
    }
    return new HashSet<>(
        database.list(
            "SELECT file_name, name FROM parquet_schema(" + literals(files) + ")",
            row -> Path.of(row.getString(1)) + "/" + row.getString(2)));
  }

  /** Checks each file's footer against the number of rows that the run wrote. */
  public static void verify(Database database, ResultFolder folder)
      throws SQLException, StoreException {
    List<Path> files = folder.parts().stream().map(Part::file).toList();
    Map<Path, Long> rows = new HashMap<>();
    database
        .list(
            "SELECT file_name, num_rows FROM parquet_file_metadata(" + literals(files) + ")",
            row -> Map.entry(Path.of(row.getString(1)), row.getLong(2)))
        .forEach(entry -> rows.put(entry.getKey(), entry.getValue()));
    if (!files.stream().map(Path::toAbsolutePath).collect(toSet()).containsAll(rows.keySet())) {
      throw new StoreException(
          folder.path() + " cannot be told from a folder beside it: take the \\ out of its path.");
    }
    for (Part part : folder.parts()) {
      long found = rows.getOrDefault(part.file().toAbsolutePath(), 0L);
      if (found != part.rows()) {
        throw new StoreException(
            "%s is damaged: it has %s rows, and the run wrote %s."
                .formatted(part.file(), found, part.rows()));
      }
    }
  }

  /** Reads every value of a file, and says what is wrong with it if that fails. */
  public static Optional<String> damage(Database database, Path file) {
    try {
      database.execute("SELECT max(hash(COLUMNS(*))) FROM " + scan(List.of(file)));
      return Optional.empty();
    } catch (SQLException e) {
      return Optional.of(file + " is damaged: " + e.getMessage());
    }
  }

  /** Names the snapshots that the folders hold at different revisions. */
  public static List<String> conflicts(Database database, List<ResultFolder> folders)
      throws SQLException {
    if (folders.size() < 2) {
      return List.of();
    }
    return database.list(
        "SELECT repository, as_of FROM "
            + scan(snapshotFiles(folders))
            + " GROUP BY ALL HAVING count(DISTINCT revision) > 1 ORDER BY ALL",
        row ->
            "%s at %s is in several folders with different revisions; the last folder's counts."
                .formatted(row.getString(1), row.getString(2)));
  }

  private static List<Path> snapshotFiles(List<ResultFolder> folders) {
    return folders.stream().flatMap(folder -> folder.files("snapshots").stream()).toList();
  }

  /** Without the option, a folder named like {@code month=3} would become a column. */
  private static String scan(List<Path> files) {
    return "read_parquet(" + literals(files) + ", hive_partitioning = false)";
  }

  private static String literals(List<Path> files) {
    return files.stream()
        .map(file -> "'" + glob(file.toAbsolutePath().toString()).replace("'", "''") + "'")
        .collect(joining(", ", "[", "]"));
  }

  /**
   * DuckDB reads a path as a glob, in which a one-character class is the only escape. No glob
   * matches a name with a backslash. Such a path goes as it is, which DuckDB tries when nothing
   * matches, and {@link #verify} sees to it that nothing did.
   */
  private static String glob(String path) {
    return File.separatorChar == '/' && path.contains("\\")
        ? path
        : path.replaceAll("[*?\\[]", "[$0]");
  }
}
