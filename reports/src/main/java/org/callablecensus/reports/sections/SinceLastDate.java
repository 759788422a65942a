package org.callablecensus.reports.sections;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.callablecensus.reports.counts.Query.SIZES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/**
 * How the headlines moved between the last two points of the trend, over the repositories that are
 * at both and were counted by the same method.
 */
final class SinceLastDate {
  private static final int CAUSES_NAMED = 3;
  private static final int OTHERS_NAMED = 5;

  private final String since;
  private final String until;
  private final Panel before;
  private final Panel after;
  private final Panel joined;
  private final Panel recounted;

  private record Cause(SnapshotCounts snapshot, double move) {}

  /** The comparison, or nothing if no repository has several snapshots. */
  static Optional<SinceLastDate> of(Counts counts) {
    SortedMap<String, Panel> timeline = counts.history().timeline();
    return counts.hasHistory() && timeline.size() > 1
        ? Optional.of(new SinceLastDate(timeline))
        : Optional.empty();
  }

  private SinceLastDate(SortedMap<String, Panel> timeline) {
    until = timeline.lastKey();
    since = timeline.headMap(until).lastKey();
    Panel then = requireNonNull(timeline.get(since));
    Panel now = requireNonNull(timeline.get(until));
    Map<String, List<Long>> methods = new HashMap<>();
    then.snapshots().forEach(snapshot -> methods.put(snapshot.repository(), method(snapshot)));
    joined = now.where(snapshot -> !methods.containsKey(snapshot.repository()));
    after = now.where(snapshot -> method(snapshot).equals(methods.get(snapshot.repository())));
    Set<String> both = after.snapshots().stream().map(SnapshotCounts::repository).collect(toSet());
    before = then.where(snapshot -> both.contains(snapshot.repository()));
    recounted = then.where(snapshot -> !both.contains(snapshot.repository()));
  }

  Prose finding() {
    List<Prose> moves = new ArrayList<>();
    for (Figure headline : Opening.HEADLINES) {
      Cell move = move(headline.measure("complex"));
      moves.add(Prose.of("{} {}", move, Prose.text(headline.title().toLowerCase(Locale.ROOT))));
    }
    Panel stale = after.where(snapshot -> snapshot.asOf().compareTo(since) <= 0);
    return Prose.sentences(
        List.of(
            after.size() == 0
                ? Prose.of("No repository can be compared with {}.", Prose.text(since))
                : Prose.of(
                    "Since {}, in the {} counted at both dates, the share of complex types is {}.",
                    Prose.text(since),
                    Prose.text(Numbers.count(after.size(), "repository", "repositories")),
                    Prose.list(moves)),
            naming("Joined since, and left out of this: {}.", joined),
            naming("Counted by another method then, and left out of this: {}.", recounted),
            naming("With no newer snapshot: {}.", stale)));
  }

  Table table() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Figure headline : Opening.HEADLINES) {
      for (Label category : headline.labels()) {
        Measure share = headline.measure(category.id());
        rows.add(
            List.of(
                Prose.text(headline.title()),
                category.prose(),
                before.fraction(share),
                after.fraction(share),
                move(share),
                causes(share)));
      }
    }
    List<Column> columns =
        List.of(
            new Column("Headline"),
            new Column("Category"),
            new Column("before", since),
            new Column("after", until),
            new Column("Move"),
            new Column("causes", "Caused most by, in points"));
    return new Table(
        "since_last_date",
        "Since the last date, in the repositories that are at both",
        columns,
        rows);
  }

  private Cell move(Measure share) {
    double move = after.fraction(share).value() - before.fraction(share).value();
    return Double.isNaN(move) ? Prose.text(Cell.NONE) : new Cell.Move(move);
  }

  /**
   * A repository's part of a move is what it added to the category, less what the old share would
   * give for the rows that it added. The parts add up to the move.
   */
  private Prose causes(Measure share) {
    Fraction then = before.fraction(share);
    Fraction now = after.fraction(share);
    double direction = Math.signum(now.value() - then.value());
    List<Cause> causes = new ArrayList<>();
    for (int i = 0; i < after.snapshots().size(); i++) {
      Fraction was = before.part(List.of(before.snapshots().get(i))).fraction(share);
      Fraction is = after.part(List.of(after.snapshots().get(i))).fraction(share);
      double added =
          is.numerator() - was.numerator() - then.value() * (is.denominator() - was.denominator());
      causes.add(new Cause(after.snapshots().get(i), added / now.denominator()));
    }
    // A part that rounds to nothing is no cause, unless the move itself is about so small.
    double least = Math.min(0.0005, Math.abs(now.value() - then.value()) / 2);
    return Prose.list(
        causes.stream()
            .filter(cause -> cause.move * direction > least)
            .sorted(Comparator.comparingDouble(cause -> -Math.abs(cause.move)))
            .limit(CAUSES_NAMED)
            .map(
                cause ->
                    Prose.of(
                        "{} ({})",
                        name(cause.snapshot),
                        Prose.text(Numbers.points(Math.abs(cause.move)))))
            .toList());
  }

  private static Prose naming(String template, Panel panel) {
    List<Prose> names = new ArrayList<>();
    panel.snapshots().stream()
        .filter(s -> !s.isPool())
        .limit(OTHERS_NAMED)
        .forEach(s -> names.add(name(s)));
    if (panel.size() > names.size()) {
      names.add(Prose.text(Numbers.count(panel.size() - names.size(), "other", "others")));
    }
    return names.isEmpty() ? Prose.EMPTY : Prose.of(template, Prose.list(names));
  }

  private static Prose name(SnapshotCounts snapshot) {
    return snapshot.isPool()
        ? Prose.text(
            Numbers.count(snapshot.repositories(), "small repository", "small repositories"))
        : Prose.code(snapshot.repository());
  }

  /** A count for each version of the method, which is the same for snapshots of one method. */
  private static List<Long> method(SnapshotCounts snapshot) {
    return IntStream.rangeClosed(1, CorpusDescription.METHOD)
        .mapToObj(version -> snapshot.count(SIZES.key("method", Integer.toString(version))))
        .toList();
  }
}
