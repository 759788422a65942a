package org.callablecensus.reports.counts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the answers of the queries for one counting: the main one, or that without tests. */
final class CountsBuilder {
  private final Tallies tallies = new Tallies();
  private final List<SnapshotCounts> latest = new ArrayList<>();
  private final List<SnapshotCounts> history = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();

  /** For each tally id, the snapshots that its counts are added to. A pool never comes first. */
  private final List<List<SnapshotCounts>> snapshotsByTally = new ArrayList<>();

  private @Nullable PooledRepositories pools;

  /** Takes a row of {@code snapshots.sql}. All snapshots must be added before any count. */
  void addSnapshot(ResultSet row) throws SQLException {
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
    register(row.getInt("tally_id"), snapshot);
    if (row.getBoolean("is_latest")) {
      latest.add(snapshot);
    }
    if (row.getBoolean("is_listed")) {
      history.add(snapshot);
    }
  }

  void addPools(PooledRepositories repositories) {
    pools = repositories;
    history.addAll(repositories.snapshots(tallies, this::register));
  }

  void addChange(Change change) {
    changes.add(change);
  }

  /** Takes a row of {@link Query#sql}. */
  void addCounts(Query query, ResultSet row) throws SQLException {
    boolean isListing = query.kind() == Query.Kind.LISTING;
    Key key = query.key(row.getString("population"), row.getString("item"));
    Object[] ids = (Object[]) row.getArray("ids").getArray();
    // The rows of a count's second and third example repeat the count.
    if (!isListing || row.getInt("rank") == 1) {
      Object[] counts = (Object[]) row.getArray("counts").getArray();
      long[] column = tallies.columnToFill(key);
      for (int i = 0; i < ids.length; i++) {
        for (SnapshotCounts snapshot : snapshotsByTally.get((Integer) ids[i])) {
          column[snapshot.slot()] += (Long) counts[i];
        }
      }
    }
    if (isListing && row.getString("path") != null) {
      snapshotsByTally.get((Integer) ids[0]).get(0).addExample(key, Example.read(row));
    }
  }

  Panel latest() {
    return new Panel(tallies, latest);
  }

  Trend trend(List<String> points) {
    return new Trend(
        history,
        Trend.timeline(tallies, history, points),
        pools != null,
        pools == null ? Set.of() : pools.mixedLabels());
  }

  List<Change> changes() {
    return changes;
  }

  private void register(int tallyId, SnapshotCounts snapshot) {
    while (snapshotsByTally.size() <= tallyId) {
      snapshotsByTally.add(new ArrayList<>());
    }
    snapshotsByTally.get(tallyId).add(snapshot);
  }
}
