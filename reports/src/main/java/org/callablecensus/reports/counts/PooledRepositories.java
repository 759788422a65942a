package org.callablecensus.reports.counts;

import static java.util.stream.Collectors.groupingBy;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the smaller repositories of a large corpus in groups, called pools. The repositories of a
 * pool have the same label and joined the corpus at the same date, so a trend can still be filtered
 * by label or kept to a constant panel.
 */
final class PooledRepositories {
  /** The most snapshots that pools with a label may have. Rarer labels then lose their pools. */
  private static final int LABELLED_SNAPSHOTS = 2000;

  /** Snapshots that count from one point of the trend until the next one, or until its end. */
  private record Member(
      int tallyId,
      String label,
      String joined,
      String point,
      @Nullable String nextPoint,
      int repositories,
      int guessedDates) {}

  private final List<Member> members;
  private final Set<String> mixedLabels = new HashSet<>();

  PooledRepositories(Database database) throws SQLException {
    members =
        database.list(
            Resources.sql("pooled"),
            row ->
                new Member(
                    row.getInt("tally_id"),
                    Objects.requireNonNullElse(row.getString("series_label"), ""),
                    row.getString("joined"),
                    row.getString("point"),
                    row.getString("next_point"),
                    row.getInt("repositories"),
                    row.getInt("guessed_dates")));
    List<List<Member>> labels =
        new ArrayList<>(members.stream().collect(groupingBy(Member::label)).values());
    labels.sort(
        Comparator.<List<Member>>comparingInt(label -> -label.size())
            .thenComparing(label -> label.get(0).label));
    long snapshots = 0;
    for (List<Member> label : labels) {
      snapshots += label.stream().map(member -> member.joined + member.point).distinct().count();
      if (snapshots > LABELLED_SNAPSHOTS && !label.get(0).label.isEmpty()) {
        mixedLabels.add(label.get(0).label);
      }
    }
  }

  Set<String> mixedLabels() {
    return mixedLabels;
  }

  /** Makes the pools' snapshots, and tells {@code feeds} which tally ids add up to each. */
  List<SnapshotCounts> snapshots(Tallies tallies, BiConsumer<Integer, SnapshotCounts> feeds) {
    List<SnapshotCounts> snapshots = new ArrayList<>();
    Map<String, List<Member>> pools =
        new TreeMap<>(members.stream().collect(groupingBy(m -> m.joined + label(m))));
    for (List<Member> pool : pools.values()) {
      String name = SnapshotCounts.POOL + snapshots.size();
      String label = label(pool.get(0));
      NavigableMap<String, SnapshotCounts> series = new TreeMap<>();
      for (Member member : pool) {
        series.computeIfAbsent(
            member.point,
            day ->
                new SnapshotCounts(
                    new SnapshotCounts.Origin(name, day, null, null, null, label, 0), tallies));
      }
      for (Member member : pool) {
        Map<String, SnapshotCounts> covered =
            member.nextPoint == null
                ? series.tailMap(member.point)
                : series.subMap(member.point, member.nextPoint);
        for (SnapshotCounts snapshot : covered.values()) {
          snapshot.standFor(member.repositories, member.guessedDates);
          feeds.accept(member.tallyId, snapshot);
        }
      }
      snapshots.addAll(series.values());
    }
    return snapshots;
  }

  private String label(Member member) {
    return mixedLabels.contains(member.label) ? "" : member.label;
  }
}
