package org.callablecensus.reports.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.callablecensus.reports.store.ResultFolder.Part;

/** Gives each table a view of its own name over the Parquet files of one or more results. */
public final class TableViews {
  private static final int MANY_FILES = 20;
  private static final int FEW_ROWS = 10_000;

  private TableViews() {}

  /**
   * Creates the view {@code changes}. DuckDB is slow to bind it, so it is made only when needed.
   */
  public static void createChanges(Database database) throws SQLException {
    database.execute("CREATE VIEW IF NOT EXISTS changes AS " + Resources.sql("changes"));
  }

  /**
   * Creates the views. If {@code isFiltered}, they hold only the snapshots in {@code
   * series.chosen}.
   */
  static void create(Database database, List<ResultFolder> folders, boolean isFiltered)
      throws SQLException {
    for (TableSchema table : TableSchema.ALL) {
      String rows = rows(database, table, folders);
      String filter = isFiltered ? "SEMI JOIN series.chosen USING (folder, repository, as_of)" : "";
      database.execute(
          "CREATE %s %s AS SELECT * EXCLUDE (folder) FROM (%s) %s"
              .formatted(
                  isScattered(table, folders) ? "TABLE" : "VIEW", table.name(), rows, filter));
    }
  }

  /**
   * Whether a table lies in many small files. Such a table is copied into memory, because every
   * query would otherwise open them all again.
   */
  private static boolean isScattered(TableSchema table, List<ResultFolder> folders) {
    LongSummaryStatistics rows =
        folders.stream()
            .flatMap(folder -> folder.parts().stream())
            .filter(part -> part.table().equals(table.name()))
            .mapToLong(Part::rows)
            .summaryStatistics();
    return rows.getCount() > MANY_FILES && rows.getAverage() < FEW_ROWS;
  }

  /**
   * The SQL for a table's rows in all folders, each row with the number of its folder. Folders with
   * the same columns share one scan, which opens their files in turn, however many they are.
   */
  static String rows(Database database, TableSchema table, List<ResultFolder> folders)
      throws SQLException {
    Map<Path, Set<String>> written =
        ParquetFiles.columns(
            database,
            folders.stream().flatMap(f -> f.files(table.name()).stream().limit(1)).toList());
    Map<Set<String>, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < folders.size(); i++) {
      List<Path> files = folders.get(i).files(table.name());
      if (!files.isEmpty()) {
        alike
            .computeIfAbsent(requireNonNull(written.get(files.get(0))), k -> new ArrayList<>())
            .add(i);
      }
    }
    StringJoiner selects = new StringJoiner(" UNION ALL BY NAME ");
    selects.setEmptyValue("SELECT 0 AS folder" + missingColumns(table, Set.of()) + " WHERE false");
    alike.forEach(
        (columns, members) -> {
          List<Path> files = new ArrayList<>();
          List<Integer> folderOfFile = new ArrayList<>();
          for (int member : members) {
            List<Path> own = folders.get(member).files(table.name());
            files.addAll(own);
            folderOfFile.addAll(Collections.nCopies(own.size(), member));
          }
          selects.add(
              "SELECT *, %s[file_index::INT + 1] AS folder%s FROM %s"
                  .formatted(
                      folderOfFile, missingColumns(table, columns), ParquetFiles.scan(files)));
        });
    return selects.toString();
  }

  /** The SQL that adds each column that an older result lacks, with its default value. */
  private static String missingColumns(TableSchema table, Set<String> written) {
    return table.fields().stream()
        .filter(field -> !written.contains(field.name()))
        .map(field -> ", %s::%s AS \"%s\"".formatted(field.absent(), field.type(), field.name()))
        .collect(joining());
  }
}
