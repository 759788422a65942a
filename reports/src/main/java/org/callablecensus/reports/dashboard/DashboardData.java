package org.callablecensus.reports.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Permalinks;
import org.callablecensus.reports.counts.Snapshot;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.sections.Label;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.Printable;

/** The counts of each snapshot and some examples, as the JSON that data.js reads. */
final class DashboardData {
  /** With this, 40 snapshots of 100 repositories stay under 10 MB. */
  private static final int EXAMPLE_BYTES = 3_000_000;

  private static final int EXAMPLES_PER_COUNT = 3;

  private final List<Snapshot> snapshots;
  private final List<Key> keys;
  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);

  private DashboardData(List<Snapshot> snapshots) {
    this.snapshots = snapshots;
    Set<Key> all = new HashSet<>();
    snapshots.forEach(snapshot -> all.addAll(snapshot.counts().keySet()));
    this.keys =
        all.stream()
            .filter(key -> key.query().isOverTime())
            .sorted(Comparator.comparing(Key::id))
            .toList();
    // No "<" survives, so no text can close the script element that holds the data.
    json.setHtmlSafe(true);
  }

  static String json(Counts counts) {
    try {
      return new DashboardData(counts.snapshots()).write(counts);
    } catch (IOException e) {
      throw new UncheckedIOException("a StringWriter does not fail", e);
    }
  }

  private String write(Counts counts) throws IOException {
    json.beginObject();
    json.name("selection").value(CorpusDescription.selection(counts).plain());
    json.name("failures").beginArray();
    for (ResultFolder.Failure failure : counts.failures()) {
      json.value(Printable.line(failure.repository()));
    }
    json.endArray().name("terms").beginObject();
    terms("populations", Label.POPULATIONS);
    terms("categories", Label.CATEGORIES);
    terms("arities", Label.ARITIES);
    terms("otherForms", Label.OTHER_FORMS);
    terms("shapes", Label.SHAPES);
    terms("features", Label.FEATURES);
    terms("proposals", Label.proposals(snapshots));
    json.endObject().name("keys").beginArray();
    for (Key key : keys) {
      json.value(key.id());
    }
    json.endArray().name("snapshots").beginArray();
    for (Snapshot snapshot : snapshots) {
      snapshot(snapshot);
    }
    json.endArray().name("examples").beginArray();
    examples();
    json.endArray().endObject();
    return Printable.json(text.toString());
  }

  private void terms(String name, List<Label> terms) throws IOException {
    json.name(name).beginArray();
    for (Label term : terms) {
      json.beginObject().name("id").value(term.id());
      json.name("label").value(term.prose().plain()).endObject();
    }
    json.endArray();
  }

  private void snapshot(Snapshot snapshot) throws IOException {
    json.beginObject();
    json.name("repository").value(Printable.line(snapshot.repository()));
    json.name("date").value(snapshot.asOf());
    json.name("label").value(Prose.text(snapshot.label()).plain());
    Optional<Permalinks> links = Permalinks.of(snapshot);
    if (links.isPresent()) {
      json.name("link").beginArray();
      json.value(links.get().prefix()).value(links.get().anchor()).endArray();
    }
    json.name("counts").beginArray();
    for (Key key : keys) {
      json.value(snapshot.count(key));
    }
    json.endArray().endObject();
  }

  /** Latest snapshots first, and every count's first example before any count's second. */
  private void examples() throws IOException {
    long bytes = 0;
    for (boolean latest : new boolean[] {true, false}) {
      for (int rank = 0; rank < EXAMPLES_PER_COUNT; rank++) {
        for (int s = 0; s < snapshots.size() && bytes < EXAMPLE_BYTES; s++) {
          if (snapshots.get(s).isLatest() == latest) {
            int start = text.getBuffer().length();
            examples(s, rank);
            bytes += text.getBuffer().substring(start).getBytes(UTF_8).length;
          }
        }
      }
    }
  }

  private void examples(int snapshot, int rank) throws IOException {
    for (int key = 0; key < keys.size(); key++) {
      List<Example> examples = snapshots.get(snapshot).examplesOf(keys.get(key));
      if (rank < examples.size()) {
        Example example = examples.get(rank);
        json.beginArray().value(snapshot).value(key).value(example.path()).value(example.line());
        json.value(example.code()).value(example.rewrite()).endArray();
      }
    }
  }
}
