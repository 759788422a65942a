package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.SIZES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.FileFlag;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.text.Numbers;

/** The words for what was counted, which the report, the summary and the dashboard all use. */
public final class CorpusDescription {
  /** The version of the method that these reports describe. */
  static final int METHOD = 4;

  static final Key FILES = SIZES.key("files", "counted");
  static final Key LINES = SIZES.key("lines", "counted");

  static final Key TEST_FILES = SIZES.key("tests", "files");
  private static final int MOST_NAMED = 12;

  private static final String OLDER_METHOD =
      "These results were counted by method %s, and this version of the census uses method %s. The"
          + " methods differ in how they decide what a callback needs, so their figures are not"
          + " comparable. Run the census again to compare them.";

  private CorpusDescription() {}

  /** The first line of the terminal summary. */
  static String inBrief(Counts counts) {
    Panel latest = counts.latest();
    return "Counted %s in %s%s."
        .formatted(
            Numbers.count(latest.count(FILES), "file", "files"),
            Numbers.count(latest.size(), "repository", "repositories"),
            latest.snapshots().stream()
                .map(SnapshotCounts::asOf)
                .max(Comparator.naturalOrder())
                .map(date -> ", as of " + date)
                .orElse(""));
  }

  private static String corpus(Counts counts) {
    Panel latest = counts.latest();
    String repositories = Numbers.count(latest.size(), "repository", "repositories");
    if (counts.hasHistory()) {
      repositories =
          "the latest snapshot of " + (latest.size() > 1 ? "each of " : "") + repositories;
    }
    return Numbers.count(latest.count(FILES), "file", "files")
        + " ("
        + Numbers.count(latest.count(LINES), "line", "lines")
        + ") in "
        + repositories;
  }

  /** The corpus, its dates and its filters, which a quoted figure needs beside it. */
  static Prose source(Counts counts) {
    List<SnapshotCounts> snapshots = counts.latest().snapshots();
    List<String> dates = snapshots.stream().map(SnapshotCounts::asOf).distinct().sorted().toList();
    List<Prose> names =
        snapshots.stream().map(snapshot -> Prose.code(snapshot.repository())).toList();
    return Prose.of(
        "{}{}{}. {}",
        Prose.text(corpus(counts)),
        names.isEmpty() || names.size() > MOST_NAMED
            ? Prose.EMPTY
            : Prose.of(" ({})", Prose.list(names)),
        Prose.text(
            switch (dates.size()) {
              case 0 -> "";
              case 1 -> ", as of " + dates.get(0);
              default -> ", dated " + dates.get(0) + " to " + dates.get(dates.size() - 1);
            }),
        selection(counts));
  }

  public static Prose selection(Counts counts) {
    List<String> in = new ArrayList<>();
    List<String> out = new ArrayList<>();
    for (FileFlag kind : FileFlag.values()) {
      if (kind != FileFlag.TEST || counts.latest().count(TEST_FILES) > 0) {
        (counts.included().contains(kind) ? in : out).add(kind.word());
      }
    }
    List<String> clauses = new ArrayList<>();
    if (!out.isEmpty()) {
      clauses.add(enumerate(out) + " files are left out");
    }
    if (!in.isEmpty()) {
      clauses.add(enumerate(in) + " files are included");
    }
    if (counts.latest().count(TEST_FILES) == 0) {
      clauses.add("the corpus has no test files");
    }
    String sentence = String.join("; ", clauses) + ".";
    return Prose.text(
        Character.toUpperCase(sentence.charAt(0))
            + sentence.substring(1)
            + filters(counts.series().filters()));
  }

  private static String filters(MergedResults.Filters filters) {
    List<String> clauses = new ArrayList<>();
    if (!filters.repositories().isEmpty()) {
      clauses.add("only " + enumerate(filters.repositories()));
    }
    if (!filters.labels().isEmpty()) {
      clauses.add("labelled " + String.join(" or ", filters.labels()));
    }
    if (!filters.excluded().isEmpty()) {
      clauses.add("without " + enumerate(filters.excluded()));
    }
    if (filters.asOf() != null) {
      clauses.add("up to " + filters.asOf());
    }
    return clauses.isEmpty() ? "" : " Repositories: " + String.join("; ", clauses) + ".";
  }

  /** A warning if the snapshots were not all counted by today's version of the method. */
  public static Optional<String> mixedMethods(Counts counts) {
    if (counts.methods().size() < 2) {
      return counts.methods().stream()
          .filter(method -> method.version() < METHOD)
          .map(method -> OLDER_METHOD.formatted(method.version(), METHOD))
          .findFirst();
    }
    List<String> methods = new ArrayList<>();
    for (Counts.Method method : counts.methods()) {
      String until = method.firstDate().equals(method.lastDate()) ? "" : " to " + method.lastDate();
      methods.add("version " + method.version() + " (" + method.firstDate() + until + ")");
    }
    return Optional.of(
        "These results were counted by different methods: "
            + enumerate(methods)
            + ". Their figures are not comparable, and a trend jumps where the method changes."
            + " Run the older ones again to compare them.");
  }

  /** The warnings that belong beside any figure over time. */
  static List<Prose> trendCaveats(Counts counts) {
    List<Prose> caveats = new ArrayList<>();
    mixedMethods(counts).ifPresent(warning -> caveats.add(Prose.text(warning)));
    if (counts.history().hasGuessedDates()) {
      caveats.add(
          Prose.text(
              "Some dates are guesses, because their sources carry no true one, so a change may show"
                  + " at the wrong time. The trend says how many stand at each point."));
    }
    return caveats;
  }

  private static String enumerate(List<String> words) {
    return Prose.list(words.stream().map(Prose::text).toList()).plain();
  }
}
