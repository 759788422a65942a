package org.callablecensus.reports.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.callablecensus.reports.counts.Change;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.SourceLine;
import org.callablecensus.reports.sections.Label;
import org.callablecensus.reports.text.Json;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** As many examples as the page has room for, as the JSON that examples.js reads. */
final class DashboardExamples {
  private static final int EXAMPLES_PER_COUNT = 3;

  private final List<SnapshotCounts> snapshots;
  private final List<Key> keys;
  private final StringJoiner changes = new StringJoiner(",", "[", "]");
  private final StringJoiner rows = new StringJoiner(",", "[", "]");
  private int room;

  record PageChange(String repository, String callback, List<String> keys, List<PageSide> sides) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record PageSide(String date, @Nullable String url, String place, String text) {}

  private DashboardExamples(List<SnapshotCounts> snapshots, List<Key> keys, int room) {
    this.snapshots = snapshots;
    this.keys = keys;
    this.room = room;
  }

  /** Changes come first, then latest snapshots, and every count's first before any's second. */
  static String json(Counts counts, List<Key> keys, int bytes) {
    DashboardExamples examples = new DashboardExamples(counts.history().snapshots(), keys, bytes);
    counts.changes().forEach(change -> examples.add(examples.changes, change(change)));
    for (boolean latest : new boolean[] {true, false}) {
      for (int rank = 0; rank < EXAMPLES_PER_COUNT; rank++) {
        for (int snapshot = 0; snapshot < examples.snapshots.size(); snapshot++) {
          if (examples.isLatest(snapshot) == latest) {
            examples.addRows(snapshot, rank);
          }
        }
      }
    }
    return "{\"changes\":" + examples.changes + ",\"rows\":" + examples.rows + "}";
  }

  private boolean isLatest(int index) {
    return index + 1 == snapshots.size()
        || !snapshots.get(index + 1).repository().equals(snapshots.get(index).repository());
  }

  private void addRows(int index, int rank) {
    SnapshotCounts snapshot = snapshots.get(index);
    for (int key = 0; key < keys.size() && room > 0 && snapshot.hasExamples(); key++) {
      List<Example> examples = snapshot.examplesOf(keys.get(key));
      if (rank < examples.size()) {
        add(rows, row(index, key, examples.get(rank)));
      }
    }
  }

  private void add(StringJoiner list, Object content) {
    String json = Json.inPage(content);
    room -= json.getBytes(UTF_8).length + 1;
    if (room >= 0) {
      list.add(json);
    }
  }

  private static List<?> row(int snapshot, int key, Example example) {
    SourceLine place = example.place();
    return Arrays.asList(
        snapshot, key, place.path(), place.cell(), place.line(), example.code(), example.rewrite());
  }

  private static PageChange change(Change change) {
    List<String> keys = new ArrayList<>();
    keys.add(Query.OUTCOMES.key(change.population(), change.outcome()).id());
    if (change.verdict() != null) {
      keys.add(Query.HINDSIGHT.key(change.before().evidence(), change.verdict()).id());
    }
    List<PageSide> sides = new ArrayList<>();
    for (Change.Side side : List.of(change.before(), change.after())) {
      String place = Printable.line(side.place().in(change.repository()));
      sides.add(new PageSide(side.date(), side.url(), place, Label.describe(side)));
    }
    return new PageChange(
        Printable.line(change.repository()), Printable.line(change.callback()), keys, sides);
  }
}
