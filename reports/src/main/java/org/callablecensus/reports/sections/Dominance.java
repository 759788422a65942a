package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.LEADING_TYPES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** Finds the repositories, and the types, that supply over a third of a figure's rows. */
final class Dominance {
  /**
   * One repository or type that weighs this much in one share.
   *
   * @param figure the title of the figure
   * @param rows what the share's numerator counts, in words
   * @param part how much of the numerator the repository or type supplies
   * @param without the share if the repository or type were left out
   */
  private record Weight(
      Prose name,
      String figure,
      Prose category,
      Prose rows,
      Fraction part,
      Fraction share,
      Fraction without) {}

  private final Panel latest;
  private final List<Weight> inHeadlines = new ArrayList<>();
  private final List<Weight> inWrappers = new ArrayList<>();
  private final List<Weight> byUse = new ArrayList<>();

  Dominance(Panel latest) {
    this.latest = latest;
    for (Figure headline : Opening.HEADLINES) {
      for (Label category : Catalogue.words("categories")) {
        Prose rows =
            Prose.of(
                "the {} types {}",
                category.inSentence(),
                Prose.text(headline.title().toLowerCase(Locale.ROOT)));
        inHeadlines.addAll(
            repositories(
                headline.title(), category.prose(), rows, headline.measure(category.id())));
      }
    }
    inWrappers.addAll(
        repositories(
            "Wrappers",
            Prose.of("`ParamSpec` cannot type it"),
            Prose.of("the inner functions that `ParamSpec` cannot type"),
            Catalogue.figure("closures_beyond").measure()));
    Catalogue.words("categories").forEach(this::addTypes);
  }

  /** A sentence for each repository that weighs much in the opening table. */
  List<Prose> headlineWarnings() {
    return warnings(inHeadlines);
  }

  /** A sentence for each repository that weighs much in the figure about wrappers. */
  List<Prose> wrapperWarnings() {
    return warnings(inWrappers);
  }

  /** A sentence for each repository that weighs much in either. */
  List<Prose> warnings() {
    return warnings(Stream.concat(inHeadlines.stream(), inWrappers.stream()).toList());
  }

  Table table() {
    List<List<Cell>> rows =
        Stream.of(inHeadlines, inWrappers, byUse)
            .flatMap(List::stream)
            .map(
                w ->
                    List.<Cell>of(
                        Prose.text(w.figure), w.category, w.name, w.part, w.share, w.without))
            .toList();
    return new Table(
        "dominance",
        "Repositories and types that supply over a third of a category",
        Column.named("Figure", "Category", "Name", "Its part", "Share", "Without it"),
        rows);
  }

  private static List<Prose> warnings(List<Weight> weights) {
    Map<Prose, List<Prose>> byName = new LinkedHashMap<>();
    for (Weight weight : weights) {
      byName
          .computeIfAbsent(weight.name, name -> new ArrayList<>())
          .add(Prose.of("{} of {}", Prose.text(weight.part.percent()), weight.rows));
    }
    return byName.entrySet().stream()
        .map(
            one ->
                Prose.of(
                    "Warning: the repository {} alone supplies {}.",
                    one.getKey(),
                    Prose.list(one.getValue())))
        .toList();
  }

  private List<Weight> repositories(String figure, Prose category, Prose rows, Measure measure) {
    if (latest.size() < 2) {
      return List.of();
    }
    Fraction share = latest.withInterval(measure);
    List<Weight> weights = new ArrayList<>();
    for (SnapshotCounts snapshot : latest.snapshots()) {
      Fraction own = latest.part(List.of(snapshot)).fraction(measure);
      weigh(Prose.code(snapshot.repository()), figure, category, rows, own, share)
          .ifPresent(weights::add);
    }
    return weights;
  }

  private void addTypes(Label category) {
    Key leading = LEADING_TYPES.key("declared", category.id());
    Fraction share = Catalogue.figure("by_use_declared").withInterval(latest, category.id());
    for (SnapshotCounts snapshot : latest.snapshots()) {
      Fraction own = new Fraction(snapshot.count(leading), snapshot.count(leading), null);
      for (Example type : snapshot.examplesOf(leading)) {
        Prose name =
            Prose.of("{} of {}", Prose.code(type.code()), Prose.code(snapshot.repository()));
        weigh(name, "By use", category.prose(), Prose.EMPTY, own, share).ifPresent(byUse::add);
      }
    }
  }

  private static Optional<Weight> weigh(
      Prose name, String figure, Prose category, Prose rows, Fraction own, Fraction share) {
    if (3 * own.numerator() <= share.numerator()) {
      return Optional.empty();
    }
    Fraction part = new Fraction(own.numerator(), share.numerator(), null);
    Fraction without =
        new Fraction(
            share.numerator() - own.numerator(), share.denominator() - own.denominator(), null);
    return Optional.of(new Weight(name, figure, category, rows, part, share, without));
  }
}
