package org.callablecensus.reports.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.reports.store.ResultFolder.Failure;
import org.callablecensus.reports.store.ResultFolder.Part;
import org.jspecify.annotations.Nullable;

/**
 * Several result folders, read as one series. If a snapshot is in more than one folder, all its
 * rows come from the last of them.
 *
 * @param folders the folders, without those that begin after the date of the filters
 * @param failures the sources that pass the filters, that a run could not read, and no later run
 *     did
 * @param leavesOutRepositories whether the filters leave out some repository by its name or label
 * @param warnings sentences on where the folders disagree, and on what the filters lose
 */
public record MergedResults(
    List<ResultFolder> folders,
    Filters filters,
    List<Failure> failures,
    boolean leavesOutRepositories,
    List<String> warnings) {

  /** Which snapshots are wanted. An empty list of repositories or of labels allows any. */
  public record Filters(
      List<String> repositories,
      List<String> excluded,
      List<String> labels,
      @Nullable LocalDate asOf) {
    /** A repository whose label is not known may have any. */
    boolean allows(String repository, @Nullable String label) {
      return (repositories.isEmpty() || repositories.contains(repository))
          && !excluded.contains(repository)
          && (labels.isEmpty() || label == null || labels.contains(label));
    }

    /** The last date that passes, as DuckDB reads one. */
    String lastDate() {
      return asOf == null ? "infinity" : asOf.toString();
    }
  }

  /** Applies the filters, and creates a view in the database for each table of the folders. */
  public static MergedResults attach(Database database, List<ResultFolder> folders, Filters filters)
      throws SQLException, StoreException {
    database.execute(
        "CREATE SCHEMA series; CREATE TABLE series.found AS "
            + TableViews.rows(database, TableSchema.ALL.get(0), folders));
    Set<String> failed =
        folders.stream()
            .flatMap(folder -> folder.failures().stream())
            .map(Failure::repository)
            .collect(toSet());
    requireKnown(
        database,
        "repository",
        Stream.concat(filters.repositories.stream(), filters.excluded.stream())
            .filter(name -> !failed.contains(name))
            .toList());
    requireKnown(database, "label", filters.labels);
    database.execute(
        Resources.sql("chosen_snapshots")
            .formatted(
                list(filters.repositories),
                list(filters.excluded),
                list(filters.labels),
                filters.lastDate()));
    long found = count(database, "series.found");
    long chosen = count(database, "series.chosen");
    if (chosen == 0 && found > 0) {
      throw new StoreException("No snapshot passes these filters.");
    }
    TableViews.create(database, folders, chosen < found);
    List<Integer> tooLate =
        database.list(
            "SELECT folder FROM series.found GROUP BY ALL HAVING min(as_of) > '%s'::DATE"
                .formatted(filters.lastDate()),
            row -> row.getInt(1));
    List<Integer> inTime =
        IntStream.range(0, folders.size()).boxed().filter(i -> !tooLate.contains(i)).toList();
    return new MergedResults(
        inTime.stream().map(folders::get).toList(),
        filters,
        failures(database, folders, inTime, filters),
        count(
                database,
                "series.found ANTI JOIN series.chosen USING (repository) WHERE as_of <= '%s'::DATE"
                    .formatted(filters.lastDate()))
            > 0,
        Disagreements.among(database, folders));
  }

  public MergedResults withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new MergedResults(folders, filters, failures, leavesOutRepositories, all);
  }

  /** The number of rows in all tables of all folders. */
  public long rows() {
    return folders.stream().flatMap(folder -> folder.parts().stream()).mapToLong(Part::rows).sum();
  }

  /**
   * Refuses a name that no snapshot has, since a misspelt filter would silently change the corpus.
   */
  private static void requireKnown(Database database, String column, List<String> names)
      throws SQLException, StoreException {
    for (String name : names) {
      if (count(database, "series.found WHERE " + column + " = " + Database.literal(name)) == 0) {
        List<String> nearest =
            database.list(
                "SELECT DISTINCT %1$s FROM series.found WHERE %1$s IS NOT NULL ORDER BY jaro_winkler_similarity(%1$s, %2$s) DESC, 1 LIMIT 5"
                    .formatted(column, Database.literal(name)),
                row -> row.getString(1));
        throw new StoreException(
            "No snapshot has the %s '%s'.%s"
                .formatted(
                    column,
                    name,
                    nearest.isEmpty() ? "" : " The nearest: " + String.join(", ", nearest) + "."));
      }
    }
  }

  /** {@code inTime} holds the numbers of the folders whose failures may be shown. */
  private static List<Failure> failures(
      Database database, List<ResultFolder> folders, List<Integer> inTime, Filters filters)
      throws SQLException {
    Map<String, Integer> lastRead = new HashMap<>();
    Map<String, String> lastLabel = new HashMap<>();
    database.forEach(
        """
        SELECT repository, arg_max(folder, (as_of, folder)),
          arg_max(coalesce(label, ''), (as_of, folder))
        FROM series.found WHERE as_of <= '%s'::DATE GROUP BY ALL
        """
            .formatted(filters.lastDate()),
        row -> {
          lastRead.put(row.getString(1), row.getInt(2));
          lastLabel.put(row.getString(1), row.getString(3));
        });
    List<Failure> failures = new ArrayList<>();
    for (int i : inTime) {
      for (Failure failure : folders.get(i).failures()) {
        String repository = failure.repository();
        if (filters.allows(repository, lastLabel.getOrDefault(repository, failure.label()))
            && lastRead.getOrDefault(repository, i) <= i) {
          failures.add(failure);
        }
      }
    }
    return failures.stream().distinct().toList();
  }

  private static long count(Database database, String rows) throws SQLException {
    return database.list("SELECT count(*) FROM " + rows, row -> row.getLong(1)).get(0);
  }

  private static String list(List<String> names) {
    return names.stream().map(Database::literal).collect(joining(", ", "[", "]::TEXT[]"));
  }
}
