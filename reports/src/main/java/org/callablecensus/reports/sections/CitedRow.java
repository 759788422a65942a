package org.callablecensus.reports.sections;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Prose;

/**
 * An example row together with its snapshot, which is needed to cite it.
 *
 * @param turn 0 for the first example that its snapshot has of a count, 1 for the second, and so on
 */
record CitedRow(SnapshotCounts snapshot, Example example, int turn) {
  /** Every repository has a turn before any has its second. Those that count most go first. */
  static List<CitedRow> behind(Panel panel, Key key) {
    return panel.snapshots().stream()
        .flatMap(
            snapshot -> {
              List<Example> examples = snapshot.examplesOf(key);
              return IntStream.range(0, examples.size())
                  .mapToObj(turn -> new CitedRow(snapshot, examples.get(turn), turn));
            })
        .sorted(
            Comparator.comparingInt(CitedRow::turn)
                .thenComparingLong(row -> -row.snapshot.count(key)))
        .toList();
  }

  Prose source() {
    return snapshot.cite(example.place());
  }
}
