package org.callablecensus.reports.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.callablecensus.reports.store.ResultFolder.Part;

/** Checks the Parquet files of a result with DuckDB, and writes the SQL that scans them. */
public final class ParquetFiles {
  private ParquetFiles() {}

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

  /** Returns the names of the columns that each file has. */
  static Map<Path, Set<String>> columns(Database database, List<Path> files) throws SQLException {
    Map<Path, Set<String>> columns = new HashMap<>();
    if (!files.isEmpty()) {
      database.forEach(
          "SELECT file_name, name FROM parquet_schema(" + literals(files) + ")",
          row ->
              columns
                  .computeIfAbsent(Path.of(row.getString(1)), file -> new HashSet<>())
                  .add(row.getString(2)));
    }
    return columns;
  }

  /**
   * The SQL that reads the files. Hive partitioning would turn a folder {@code month=3} into a
   * column.
   */
  static String scan(List<Path> files) {
    return "read_parquet(" + literals(files) + ", hive_partitioning = false)";
  }

  private static String literals(List<Path> files) {
    return files.stream()
        .map(file -> Database.literal(glob(file.toAbsolutePath().toString())))
        .collect(joining(", ", "[", "]"));
  }

  /**
   * Escapes a path, because DuckDB reads it as a glob: {@code *} becomes {@code [*]}. A path with a
   * backslash cannot be escaped, so it is left alone. DuckDB opens such a path literally if the
   * glob matches nothing, and {@link #verify} checks that the glob matched no other file.
   */
  private static String glob(String path) {
    return File.separatorChar == '/' && path.contains("\\")
        ? path
        : path.replaceAll("[*?\\[]", "[$0]");
  }
}
