package org.callablecensus.reports.dashboard;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Permalinks;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot as data.js reads it.
 *
 * @param pool how many repositories it adds up, if it is a pool
 * @param taken its own date, if it stands at a later one
 * @param version the version of a package, by which its rows are cited
 * @param counts for each key, as {@link PackedCounts} writes them
 * @param inTests by how much each count falls when tests are left out, written likewise
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record PageSnapshot(
    String repository,
    @Nullable Integer pool,
    String date,
    @Nullable String taken,
    @Nullable Integer guesses,
    String label,
    @Nullable List<String> link,
    @Nullable String version,
    String counts,
    String inTests) {

  static List<PageSnapshot> allOf(Counts counts, @Nullable Counts withoutTests, List<Key> keys) {
    Trend history = counts.history();
    Trend lessened = Objects.requireNonNullElse(withoutTests, counts).history();
    PackedCounts all = new PackedCounts();
    PackedCounts inTests = new PackedCounts();
    List<PageSnapshot> snapshots = new ArrayList<>();
    for (int i = 0; i < history.snapshots().size(); i++) {
      SnapshotCounts with = history.snapshots().get(i);
      SnapshotCounts without = lessened.snapshots().get(i);
      long[] whole = keys.stream().mapToLong(with::count).toArray();
      long[] falls = keys.stream().mapToLong(key -> with.count(key) - without.count(key)).toArray();
      String name = with.repository();
      snapshots.add(of(history, with, all.next(name, whole), inTests.next(name, falls)));
    }
    return snapshots;
  }

  private static PageSnapshot of(
      Trend history, SnapshotCounts snapshot, String counts, String inTests) {
    // Pools are known only at the trend's points, so beside them no other date may be offered.
    String date =
        history.isReduced()
            ? history.timeline().tailMap(snapshot.asOf()).firstKey()
            : snapshot.asOf();
    String label = Objects.requireNonNullElse(snapshot.label(), "");
    return new PageSnapshot(
        snapshot.isPool() ? snapshot.repository() : Printable.line(snapshot.repository()),
        snapshot.isPool() ? snapshot.repositories() : null,
        date,
        date.equals(snapshot.asOf()) ? null : snapshot.asOf(),
        snapshot.guessedDates() == 0 ? null : snapshot.guessedDates(),
        history.mixedLabels().contains(label) ? "" : Printable.line(label),
        Permalinks.of(snapshot).map(links -> List.of(links.prefix(), links.anchor())).orElse(null),
        Optional.ofNullable(snapshot.origin().packageVersion()).map(Printable::line).orElse(null),
        counts,
        inTests);
  }
}
