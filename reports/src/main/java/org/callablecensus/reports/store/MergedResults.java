package org.callablecensus.reports.store;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.store.ResultFolder.Failure;
import org.callablecensus.reports.store.ResultFolder.Part;
import org.jspecify.annotations.Nullable;

/**
 * Result folders, merged. A snapshot that several of them hold is taken whole from the last.
 *
 * @param failures the sources that a run could not read, and no later run did
 * @param conflicts a sentence for each snapshot that the folders hold at different revisions
 */
public record MergedResults(
    List<ResultFolder> folders, Sieve sieve, List<Failure> failures, List<String> conflicts) {

  /** Which snapshots are wanted. An empty list of repositories or of labels allows any. */
  public record Sieve(
      List<String> repositories,
      List<String> excluded,
      List<String> labels,
      @Nullable LocalDate asOf) {
    boolean allows(String repository) {
      return (repositories.isEmpty() || repositories.contains(repository))
          && !excluded.contains(repository);
    }
  }

  /** Gives each table its view. */
  public static MergedResults attach(Database database, List<ResultFolder> folders, Sieve sieve)
      throws SQLException, StoreException {
    database.execute(
        "CREATE SCHEMA series; CREATE TABLE series.found AS "
            + TableViews.rows(database, TableSchema.ALL.get(0), folders));
    requireKnown(database, "repository", sieve.repositories);
    requireKnown(database, "repository", sieve.excluded);
    requireKnown(database, "label", sieve.labels);
    database.execute(
        Resources.sql("chosen_snapshots")
            .formatted(
                list(sieve.repositories),
                list(sieve.excluded),
                list(sieve.labels),
                sieve.asOf == null ? "infinity" : sieve.asOf));
    long found = count(database, "series.found");
    long chosen = count(database, "series.chosen");
    if (chosen == 0 && found > 0) {
      throw new StoreException("No snapshot passes these filters.");
    }
    TableViews.create(database, folders, chosen < found);
    return new MergedResults(
        folders, sieve, failures(database, folders, sieve), conflicts(database));
  }

  /** In all tables of all folders. */
  public long rows() {
    return folders.stream().flatMap(folder -> folder.parts().stream()).mapToLong(Part::rows).sum();
  }

  /** A misspelt name would otherwise leave a repository in, or out, without a word. */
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

  private static List<Failure> failures(Database database, List<ResultFolder> folders, Sieve sieve)
      throws SQLException {
    Map<String, Integer> lastRead = new HashMap<>();
    database.forEach(
        "SELECT repository, arg_max(folder, (as_of, folder)) FROM series.found GROUP BY ALL",
        row -> lastRead.put(row.getString(1), row.getInt(2)));
    List<Failure> failures = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      for (Failure failure : folders.get(i).failures()) {
        if (sieve.allows(failure.repository())
            && lastRead.getOrDefault(failure.repository(), i) <= i) {
          failures.add(failure);
        }
      }
    }
    return failures.stream().distinct().toList();
  }

  private static List<String> conflicts(Database database) throws SQLException {
    return database.list(
        """
        SELECT repository, as_of FROM series.found SEMI JOIN series.chosen USING (repository, as_of)
        GROUP BY ALL HAVING count(DISTINCT revision) > 1 ORDER BY ALL
        """,
        row ->
            "%s at %s is in several folders with different revisions; the last folder's counts."
                .formatted(row.getString(1), row.getString(2)));
  }

  private static long count(Database database, String rows) throws SQLException {
    return database.list("SELECT count(*) FROM " + rows, row -> row.getLong(1)).get(0);
  }

  private static String list(List<String> names) {
    return names.stream().map(Database::literal).collect(joining(", ", "[", "]::TEXT[]"));
  }
}
