package org.callablecensus.reports.dashboard;

import org.callablecensus.reports.sections.ProposalDescriptions;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Permalinks;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.sections.Label;
import org.callablecensus.reports.store.ResultFolder.Failure;
import org.callablecensus.reports.text.Json;
import org.callablecensus.reports.text.Numbers;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** The counts of each snapshot and the words for them, as the JSON that data.js reads. */
final class DashboardData {
  private static final int FAILURES_NAMED = 20;

  private final Counts counts;
  private final Trend history;
  private final List<Key> keys;

  record Term(String id, String label) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record PageSnapshot(
      String repository,
      @Nullable Integer pool,
      String date,
      @Nullable String taken,
      @Nullable Integer guesses,
      String label,
      @Nullable List<String> link,
      List<Long> counts) {}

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
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("selection", CorpusDescription.selection(counts).plain());
    json.put("hasHistory", counts.hasHistory());
    json.put("hasMixedMethods", counts.methods().size() > 1);
    json.put("notices", notices());
    json.put("keys", keys.stream().map(Key::id).toList());
    json.put("terms", terms());
    json.put("snapshots", history.snapshots().stream().map(this::snapshot).toList());
    return Json.inPage(json);
  }

  private Map<String, List<Term>> terms() {
    Map<String, List<Term>> terms = new LinkedHashMap<>();
    terms.put("populations", terms(Label.POPULATIONS));
    terms.put("categories", terms(Label.CATEGORIES));
    terms.put("needs", terms(Label.NEEDS));
    terms.put("declarations", terms(Label.DECLARATIONS));
    terms.put("evidence", terms(Label.EVIDENCE));
    terms.put("inferences", terms(Label.INFERENCES));
    terms.put("outcomes", terms(Label.OUTCOMES));
    terms.put("verdicts", terms(Label.VERDICTS));
    terms.put("arities", terms(Label.ARITIES));
    terms.put("otherForms", terms(Label.OTHER_FORMS));
    terms.put("shapes", terms(Label.SHAPES));
    terms.put("vias", terms(Label.VIAS));
    terms.put("features", terms(Label.FEATURES));
    terms.put("proposals", ProposalDescriptions.of(counts).entrySet().stream().map(one -> new Term(one.getKey(), one.getValue().plain())).toList());
    return terms;
  }

  private static List<Term> terms(List<Label> labels) {
    return labels.stream().map(label -> new Term(label.id(), label.prose().plain())).toList();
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

  private PageSnapshot snapshot(SnapshotCounts snapshot) {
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
        countsOf(snapshot));
  }

  /** A negative number stands for so many zeros, and those at the end are left off. */
  private List<Long> countsOf(SnapshotCounts snapshot) {
    List<Long> list = new ArrayList<>();
    int zeros = 0;
    for (Key key : keys) {
      long count = snapshot.count(key);
      if (count == 0) {
        zeros++;
        continue;
      }
      if (zeros > 0) {
        list.add(zeros == 1 ? 0L : -zeros);
      }
      list.add(count);
      zeros = 0;
    }
    return list;
  }
}
