package org.callablecensus.reports.counts;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.reports.counts.Counts.Method;
import org.callablecensus.reports.counts.Counts.UnparsedFile;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.store.TableViews;

/** Runs each named query once. */
public final class CountsReader {
  /** A corpus with more snapshots is reduced: see {@link Trend}. */
  private static final int MOST_SNAPSHOTS = 6000;

  /** How many snapshots the listed repositories of a reduced corpus may have. */
  private static final int LISTED_SNAPSHOTS = 3000;

  private static final int EXAMPLE_REPOSITORIES = 200;

  /** A result with fewer rows in all its tables is read as {@code small.sql} has it. */
  private static final int SMALL_ROWS = 500_000;

  private final Database database;
  private final Tallies tallies = new Tallies();
  private final List<SnapshotCounts> latest = new ArrayList<>();
  private final List<SnapshotCounts> history = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();

  /** For each tally id, the snapshots that it adds to. One that is no pool comes first. */
  private final List<List<SnapshotCounts>> fed = new ArrayList<>();

  private CountsReader(Database database) {
    this.database = database;
  }

  /** Counts the files that are included and, on a second connection, the same without tests. */
  public static Counts read(Database database, MergedResults series, Set<FileFlag> included)
      throws SQLException {
    TableViews.createChanges(database);
    Set<FileFlag> withoutTests = new HashSet<>(included);
    boolean hasTests =
        withoutTests.remove(FileFlag.TEST)
            && !database.list("SELECT 1 FROM files WHERE is_test LIMIT 1", row -> 1).isEmpty();
    List<Database.Job<Counts>> jobs = new ArrayList<>();
    jobs.add(connection -> new CountsReader(connection).read(series, included, true));
    if (hasTests) {
      jobs.add(connection -> new CountsReader(connection).read(series, withoutTests, false));
    }
    List<Counts> counts = database.sideBySide(jobs);
    database.execute("RESET disabled_optimizers");
    return hasTests ? counts.get(0).beside(counts.get(1)) : counts.get(0);
  }

  /** Unless it is whole, it has only the counts that the dashboard draws. */
  private Counts read(MergedResults series, Set<FileFlag> included, boolean isWhole)
      throws SQLException {
    CountedViews.create(database, included, EXAMPLE_REPOSITORIES);
    if (series.rows() < SMALL_ROWS) {
      database.execute(Resources.sql("small"));
    }
    boolean isReduced =
        database.list("SELECT count(*) FROM counted_snapshots", row -> row.getLong(1)).get(0)
            > MOST_SNAPSHOTS;
    if (isReduced) {
      database.execute("SET VARIABLE listed_snapshots = " + LISTED_SNAPSHOTS);
      database.execute(Resources.sql("pool"));
    }
    database.forEach(Resources.sql("snapshots"), this::readSnapshot);
    Set<String> mixedLabels = Set.of();
    if (isReduced) {
      PooledRepositories pools = new PooledRepositories(database);
      history.addAll(pools.snapshots(tallies, this::feed));
      mixedLabels = pools.mixedLabels();
    }
    readCounts(isWhole);
    List<String> points = database.list("FROM trend_points", row -> row.getString(1));
    return new Counts(
        series,
        included,
        new Panel(tallies, latest),
        new Trend(history, Trend.timeline(tallies, history, points), isReduced, mixedLabels),
        changes,
        database.list(
            Resources.sql("methods"),
            row -> new Method(row.getInt(1), row.getString(2), row.getString(3))),
        database.list(Resources.sql("unparsed_files"), CountsReader::unparsedFile),
        null);
  }

  private void readSnapshot(ResultSet row) throws SQLException {
    SnapshotCounts snapshot =
        new SnapshotCounts(
            new SnapshotCounts.Origin(
                row.getString("repository"),
                row.getString("as_of"),
                row.getString("revision"),
                row.getString("package_version"),
                Permalinks.read(row, ""),
                row.getString("label"),
                row.getInt("series_length")),
            tallies);
    snapshot.standFor(1, row.getBoolean("date_is_guess") ? 1 : 0);
    feed(row.getInt("tally_id"), snapshot);
    if (row.getBoolean("is_latest")) {
      latest.add(snapshot);
    }
    if (row.getBoolean("is_listed")) {
      history.add(snapshot);
    }
  }

  private void feed(int tallyId, SnapshotCounts snapshot) {
    while (fed.size() <= tallyId) {
      fed.add(new ArrayList<>());
    }
    fed.get(tallyId).add(snapshot);
  }

  private void readCounts(boolean isWhole) throws SQLException {
    boolean hasHistory = latest.stream().anyMatch(snapshot -> snapshot.origin().seriesLength() > 1);
    if (hasHistory) {
      database.execute(Resources.sql("counted_changes"));
      changes.addAll(database.list(Resources.sql("change_examples"), Change::of));
    }
    for (Query query : Query.values()) {
      if ((hasHistory || query.kind() != Query.Kind.CHANGES)
          && (isWhole || query.kind() != Query.Kind.LATEST)) {
        readCounts(query);
      }
    }
  }

  private void readCounts(Query query) throws SQLException {
    boolean isListing = query.kind() == Query.Kind.LISTING;
    database.forEach(
        query.sql(),
        row -> {
          Key key = query.key(row.getString(1), row.getString(2));
          Object[] ids = (Object[]) row.getArray(3).getArray();
          if (!isListing || row.getInt(5) == 1) {
            add(key, ids, (Object[]) row.getArray(4).getArray());
          }
          if (isListing && row.getString(6) != null) {
            fedBy(ids[0]).get(0).addExample(key, Example.read(row));
          }
        });
  }

  private void add(Key key, Object[] ids, Object[] counts) {
    long[] column = tallies.columnToFill(key);
    for (int i = 0; i < ids.length; i++) {
      for (SnapshotCounts snapshot : fedBy(ids[i])) {
        column[snapshot.slot()] += (Long) counts[i];
      }
    }
  }

  private List<SnapshotCounts> fedBy(Object tallyId) {
    return fed.get((Integer) tallyId);
  }

  private static UnparsedFile unparsedFile(ResultSet row) throws SQLException {
    return new UnparsedFile(
        row.getString("repository"),
        row.getString("path"),
        row.getString("reason"),
        requireNonNullElse(row.getString("message"), ""));
  }
}
