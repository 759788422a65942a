package org.callablecensus.reports.dashboard;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Permalinks;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.sections.Label;
import org.callablecensus.reports.store.ResultFolder.Failure;
import org.callablecensus.reports.text.Numbers;
import org.callablecensus.reports.text.Printable;

/** The counts of each snapshot and the words for them, as the JSON that data.js reads. */
final class DashboardData {
  private static final int FAILURES_NAMED = 20;

  private final Counts counts;
  private final Trend history;
  private final List<Key> keys;

  DashboardData(Counts counts) {
    this.counts = counts;
    this.history = counts.history();
    this.keys =
        counts.latest().keys().stream()
            .filter(key -> key.isOverTime() && !key.isCross())
            .sorted(Comparator.comparing(Key::id))
            .toList();
  }

  /** The counts that the page has, in the order of each snapshot's list. */
  List<Key> keys() {
    return keys;
  }

  String json() {
    return PageJson.of(this::write);
  }

  private void write(JsonWriter json) throws IOException {
    json.beginObject();
    json.name("selection").value(CorpusDescription.selection(counts).plain());
    json.name("hasHistory").value(counts.hasHistory());
    json.name("hasMixedMethods").value(counts.methods().size() > 1);
    strings(json, "notices", notices());
    strings(json, "keys", keys.stream().map(Key::id).toList());
    json.name("terms").beginObject();
    terms(json, "populations", Label.POPULATIONS);
    terms(json, "categories", Label.CATEGORIES);
    terms(json, "needs", Label.NEEDS);
    terms(json, "declarations", Label.DECLARATIONS);
    terms(json, "evidence", Label.EVIDENCE);
    terms(json, "inferences", Label.INFERENCES);
    terms(json, "outcomes", Label.OUTCOMES);
    terms(json, "verdicts", Label.VERDICTS);
    terms(json, "arities", Label.ARITIES);
    terms(json, "otherForms", Label.OTHER_FORMS);
    terms(json, "shapes", Label.SHAPES);
    terms(json, "vias", Label.VIAS);
    terms(json, "features", Label.FEATURES);
    terms(json, "proposals", Label.proposals(counts.latest().keys()));
    json.endObject().name("snapshots").beginArray();
    for (SnapshotCounts snapshot : history.snapshots()) {
      snapshot(json, snapshot);
    }
    json.endArray().endObject();
  }

  private List<String> notices() {
    List<String> notices = new ArrayList<>();
    List<String> failed = counts.failures().stream().map(Failure::repository).toList();
    if (!failed.isEmpty()) {
      int more = failed.size() - FAILURES_NAMED;
      notices.add(
          "Incomplete: the run could not read "
              + String.join(", ", failed.stream().limit(FAILURES_NAMED).toList())
              + (more > 0 ? " and " + Numbers.count(more) + " more." : "."));
    }
    CorpusDescription.mixedMethods(counts).ifPresent(notices::add);
    if (history.isReduced()) {
      notices.add(reduction());
    }
    return notices.stream().map(Printable::line).toList();
  }

  private String reduction() {
    String sentence =
        "To stay quick, this page has only the snapshots that stand at a point of the trend.";
    int all = counts.latest().size();
    int pooled =
        history.timeline().values().stream()
            .reduce((a, b) -> b)
            .orElseThrow()
            .where(SnapshotCounts::isPool)
            .size();
    if (pooled > 0) {
      sentence +=
          (" It lists the %s largest of the %s repositories. The other %s count in every pooled"
                  + " share, but cannot be picked, and have no examples. Means over repositories"
                  + " and the share of repositories that use a feature need each on its own, so they"
                  + " show only when you pick some. The report below has the means of all.")
              .formatted(Numbers.count(all - pooled), Numbers.count(all), Numbers.count(pooled));
    }
    if (!history.mixedLabels().isEmpty()) {
      sentence +=
          " The filter leaves out %s."
              .formatted(Numbers.count(history.mixedLabels().size(), "rare label", "rare labels"));
    }
    return sentence;
  }

  private void snapshot(JsonWriter json, SnapshotCounts snapshot) throws IOException {
    json.beginObject();
    if (snapshot.isPool()) {
      json.name("repository").value(snapshot.repository());
      json.name("pool").value(snapshot.repositories());
    } else {
      json.name("repository").value(Printable.line(snapshot.repository()));
    }
    // Pools are known only at the trend's points, so beside them no other date may be offered.
    String date =
        history.isReduced()
            ? history.timeline().tailMap(snapshot.asOf()).firstKey()
            : snapshot.asOf();
    json.name("date").value(date);
    json.name("taken").value(date.equals(snapshot.asOf()) ? null : snapshot.asOf());
    json.name("guesses")
        .value(snapshot.guessedDates() == 0 ? null : (Integer) snapshot.guessedDates());
    String label = Objects.requireNonNullElse(snapshot.label(), "");
    json.name("label").value(history.mixedLabels().contains(label) ? "" : Printable.line(label));
    Optional<Permalinks> links = Permalinks.of(snapshot);
    if (links.isPresent()) {
      strings(json, "link", List.of(links.get().prefix(), links.get().anchor()));
    }
    json.name("counts").jsonValue(countsOf(snapshot)).endObject();
  }

  /** A negative number stands for so many zeros, and those at the end are left off. */
  private String countsOf(SnapshotCounts snapshot) {
    StringBuilder list = new StringBuilder("[");
    int zeros = 0;
    for (Key key : keys) {
      long count = snapshot.count(key);
      if (count == 0) {
        zeros++;
        continue;
      }
      list.append(list.length() > 1 ? "," : "");
      if (zeros > 0) {
        list.append(zeros == 1 ? 0 : -zeros).append(',');
      }
      list.append(count);
      zeros = 0;
    }
    return list.append(']').toString();
  }

  private static void terms(JsonWriter json, String name, List<Label> terms) throws IOException {
    json.name(name).beginArray();
    for (Label term : terms) {
      json.beginObject().name("id").value(term.id());
      json.name("label").value(term.prose().plain()).endObject();
    }
    json.endArray();
  }

  private static void strings(JsonWriter json, String name, List<String> strings)
      throws IOException {
    json.name(name).beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }
}
