package org.callablecensus.reports.dashboard;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.store.ResultFolder.Failure;
import org.callablecensus.reports.text.LocalPaths;
import org.callablecensus.reports.text.Numbers;
import org.callablecensus.reports.text.Printable;

/** The warnings at the top of the page: failed sources, mixed methods, and lack of room. */
final class DashboardNotices {
  private static final int FAILURES_NAMED = 20;
  private static final int WARNINGS_SHOWN = 3;

  private DashboardNotices() {}

  static List<String> of(Counts counts, boolean hasRoomForTests) {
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
    counts.series().warnings().stream()
        .limit(WARNINGS_SHOWN)
        .map(LocalPaths::hide)
        .forEach(notices::add);
    if (counts.history().isReduced()) {
      notices.add(reduction(counts));
    }
    if (!hasRoomForTests && counts.withoutTests() != null) {
      notices.add(
          "This page has no room for a filter of tests. Use census report --exclude-tests.");
    }
    return notices.stream().map(Printable::line).toList();
  }

  private static String reduction(Counts counts) {
    Trend history = counts.history();
    String sentence = "To stay quick, this page has only the dates that its trends show.";
    int all = counts.latest().size();
    int pooled =
        history.timeline().values().stream()
            .reduce((a, b) -> b)
            .orElseThrow()
            .where(SnapshotCounts::isPool)
            .size();
    if (pooled > 0) {
      sentence +=
          (" It lists the %s largest of the %s repositories. The other %s count in every share,"
                  + " but you cannot select them or see their code. Means over repositories appear"
                  + " once you select some of the listed ones. The report has the means of all.")
              .formatted(Numbers.count(all - pooled), Numbers.count(all), Numbers.count(pooled));
    }
    if (!history.mixedLabels().isEmpty()) {
      sentence +=
          " The filter leaves out %s."
              .formatted(Numbers.count(history.mixedLabels().size(), "rare label", "rare labels"));
    }
    return sentence;
  }
}
