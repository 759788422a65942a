package org.callablecensus.reports.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The corpus over time, in a bounded number of snapshots. A corpus that has too many keeps only
 * those that stand at a point of the trend, and all but its largest repositories become pools.
 * Pooled shares at those points are exact either way.
 *
 * @param snapshots those of each repository or pool together, oldest first
 * @param timeline for each point of the trend, the snapshot that stands for each of them
 * @param isReduced whether the corpus had too many
 * @param mixedLabels the labels whose repositories share a pool with those that have none
 */
public record Trend(
    List<SnapshotCounts> snapshots,
    SortedMap<String, Panel> timeline,
    boolean isReduced,
    Set<String> mixedLabels) {

  static SortedMap<String, Panel> timeline(
      Tallies tallies, List<SnapshotCounts> snapshots, List<String> points) {
    SortedMap<String, Panel> timeline = new TreeMap<>();
    for (String point : points) {
      List<SnapshotCounts> standing = new ArrayList<>();
      for (SnapshotCounts snapshot : snapshots) {
        if (snapshot.asOf().compareTo(point) <= 0) {
          int last = standing.size() - 1;
          if (last >= 0 && standing.get(last).repository().equals(snapshot.repository())) {
            standing.remove(last);
          }
          standing.add(snapshot);
        }
      }
      timeline.put(point, new Panel(tallies, standing));
    }
    return timeline;
  }

  public boolean hasGuessedDates() {
    return snapshots.stream().anyMatch(snapshot -> snapshot.guessedDates() > 0);
  }
}
