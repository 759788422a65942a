package org.callablecensus.reports.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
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
import org.callablecensus.reports.text.Printable;

/** As many examples as the page has room for, as the JSON that examples.js reads. */
final class DashboardExamples {
  private static final int EXAMPLES_PER_COUNT = 3;

  private final List<SnapshotCounts> snapshots;
  private final List<Key> keys;
  private final StringJoiner changes = new StringJoiner(",", "[", "]");
  private final StringJoiner rows = new StringJoiner(",", "[", "]");
  private int room;

  private DashboardExamples(List<SnapshotCounts> snapshots, List<Key> keys, int room) {
    this.snapshots = snapshots;
    this.keys = keys;
    this.room = room;
  }

  /** Changes come first, then latest snapshots, and every count's first before any's second. */
  static String json(Counts counts, List<Key> keys, int bytes) {
    DashboardExamples examples = new DashboardExamples(counts.history().snapshots(), keys, bytes);
    counts.changes().forEach(change -> examples.add(examples.changes, json -> write(json, change)));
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
        int keyIndex = key;
        add(rows, json -> write(json, index, keyIndex, examples.get(rank)));
      }
    }
  }

  private void add(StringJoiner list, PageJson.Content content) {
    String json = PageJson.of(content);
    room -= json.getBytes(UTF_8).length + 1;
    if (room >= 0) {
      list.add(json);
    }
  }

  private static void write(JsonWriter json, int snapshot, int key, Example example)
      throws IOException {
    SourceLine place = example.place();
    json.beginArray().value(snapshot).value(key);
    json.value(place.path()).value(place.cell()).value(place.line());
    json.value(example.code()).value(example.rewrite()).endArray();
  }

  private static void write(JsonWriter json, Change change) throws IOException {
    json.beginObject().name("repository").value(Printable.line(change.repository()));
    json.name("callback").value(Printable.line(change.callback()));
    json.name("keys").beginArray();
    json.value(Query.OUTCOMES.key(change.population(), change.outcome()).id());
    if (change.verdict() != null) {
      json.value(Query.HINDSIGHT.key(change.before().evidence(), change.verdict()).id());
    }
    json.endArray().name("sides").beginArray();
    for (Change.Side side : List.of(change.before(), change.after())) {
      json.beginObject().name("date").value(side.date()).name("url").value(side.url());
      json.name("place").value(Printable.line(side.place().in(change.repository())));
      json.name("text").value(Label.describe(side)).endObject();
    }
    json.endArray().endObject();
  }
}
