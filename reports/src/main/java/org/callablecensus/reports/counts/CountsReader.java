package org.callablecensus.reports.counts;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.callablecensus.reports.counts.Counts.Method;
import org.callablecensus.reports.counts.Counts.UnparsedFile;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.store.TableViews;

/** Runs each named query once, which gives the counts both with and without test files. */
public final class CountsReader {
  /** A corpus with more snapshots is reduced: see {@link Trend}. */
  private static final int MOST_SNAPSHOTS = 6000;

  /** How many snapshots the listed repositories of a reduced corpus may have. */
  private static final int LISTED_SNAPSHOTS = 3000;

  private static final int EXAMPLE_REPOSITORIES = 200;

  /** A result with fewer rows in all its tables is read as {@code small.sql} has it. */
  private static final int SMALL_ROWS = 500_000;

  private final Database database;
  private final CountsBuilder main = new CountsBuilder();
  private final CountsBuilder withoutTests = new CountsBuilder();

  private CountsReader(Database database) {
    this.database = database;
  }

  /** Counts the ordinary files, and the kinds of file that are included. */
  public static Counts read(Database database, MergedResults series, Set<FileFlag> included)
      throws SQLException {
    TableViews.createChanges(database);
    try (Database connection = database.newConnection()) {
      return new CountsReader(connection).read(series, included);
    } finally {
      database.execute("RESET disabled_optimizers");
    }
  }

  private Counts read(MergedResults series, Set<FileFlag> included) throws SQLException {
    boolean hasTests =
        included.contains(FileFlag.TEST) && exists("FROM files WHERE is_test LIMIT 1");
    database.execute("SET VARIABLE also_without_tests = " + hasTests);
    CountedViews.create(database, included, EXAMPLE_REPOSITORIES);
    if (series.rows() < SMALL_ROWS) {
      database.execute(Resources.sql("small"));
    }
    readSnapshots(hasTests ? List.of(main, withoutTests) : List.of(main));
    readCounts();
    List<String> points = database.list("FROM trend_points", row -> row.getString(1));
    List<Method> methods =
        database.list(
            Resources.sql("methods"),
            row -> new Method(row.getInt(1), row.getString(2), row.getString(3)));
    List<UnparsedFile> unparsed =
        database.list(Resources.sql("unparsed_files"), CountsReader::unparsedFile);
    Counts second =
        hasTests
            ? new Counts(
                series,
                included.stream().filter(kind -> kind != FileFlag.TEST).collect(Collectors.toSet()),
                withoutTests.latest(),
                withoutTests.trend(points),
                withoutTests.changes(),
                methods,
                unparsed,
                null)
            : null;
    return new Counts(
        series,
        included,
        main.latest(),
        main.trend(points),
        main.changes(),
        methods,
        unparsed,
        second);
  }

  private void readSnapshots(List<CountsBuilder> builders) throws SQLException {
    boolean isReduced = exists("FROM counted_snapshots LIMIT 1 OFFSET " + MOST_SNAPSHOTS);
    if (isReduced) {
      database.execute("SET VARIABLE listed_snapshots = " + LISTED_SNAPSHOTS);
      database.execute(Resources.sql("pool"));
    }
    database.forEach(
        Resources.sql("snapshots"),
        row -> {
          for (CountsBuilder builder : builders) {
            builder.addSnapshot(row);
          }
        });
    if (isReduced) {
      PooledRepositories pools = new PooledRepositories(database);
      builders.forEach(builder -> builder.addPools(pools));
    }
  }

  private void readCounts() throws SQLException {
    boolean hasHistory = exists("FROM counted_snapshots WHERE series_length > 1 LIMIT 1");
    if (hasHistory) {
      database.execute(Resources.sql("counted_changes"));
      database.forEach(
          Resources.sql("change_examples"), row -> builderOf(row).addChange(Change.of(row)));
    }
    for (Query query : Query.values()) {
      if (hasHistory || query.kind() != Query.Kind.CHANGES) {
        database.forEach(query.sql(), row -> builderOf(row).addCounts(query, row));
      }
    }
  }

  private CountsBuilder builderOf(ResultSet row) throws SQLException {
    return row.getString("counting").equals("main") ? main : withoutTests;
  }

  private boolean exists(String rows) throws SQLException {
    return !database.list(rows, row -> true).isEmpty();
  }

  private static UnparsedFile unparsedFile(ResultSet row) throws SQLException {
    return new UnparsedFile(
        row.getString("repository"),
        row.getString("path"),
        row.getString("reason"),
        requireNonNullElse(row.getString("message"), ""));
  }
}
