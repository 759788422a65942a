package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.AS_NEEDED;
import static org.callablecensus.reports.counts.Query.LEADING_TYPES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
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

/** Finds the repositories, and the types, that make over a third of a category. */
final class Dominance {
  /**
   * @param figure what it is a part of: a headline, or the count by use
   * @param without the category's share if it were not there
   */
  private record Weight(
      Prose name, String figure, Label category, Fraction part, Fraction share, Fraction without) {}

  private static final String BY_USE = "By use";

  private final List<Weight> weights = new ArrayList<>();

  Dominance(Panel latest) {
    for (Headline headline : Headline.values()) {
      for (Label category : Catalogue.words("categories")) {
        repositories(latest, headline, category);
      }
    }
    Catalogue.words("categories").forEach(category -> types(latest, category));
  }

  /** One for each repository or type. */
  List<Prose> warnings() {
    Map<Prose, Map<String, List<Prose>>> byName = new LinkedHashMap<>();
    for (Weight weight : weights) {
      byName
          .computeIfAbsent(weight.name, name -> new LinkedHashMap<>())
          .computeIfAbsent(weight.figure, figure -> new ArrayList<>())
          .add(
              Prose.of(
                  "{} of {}", Prose.text(weight.part.percent()), weight.category.inSentence()));
    }
    List<Prose> warnings = new ArrayList<>();
    byName.forEach(
        (name, figures) -> {
          Prose parts =
              figures.entrySet().stream()
                  .map(
                      e ->
                          Prose.of(
                              "{} {}",
                              Prose.list(e.getValue()),
                              Prose.text(e.getKey().toLowerCase(Locale.ROOT))))
                  .reduce((a, b) -> Prose.of("{}, and {}", a, b))
                  .orElseThrow();
          String once = figures.containsKey(BY_USE) ? "; as needed counts it once" : "";
          warnings.add(Prose.of("{} alone makes {}{}.", name, parts, Prose.text(once)));
        });
    return warnings;
  }

  Table table() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Weight w : weights) {
      rows.add(
          List.of(Prose.text(w.figure), w.category.prose(), w.name, w.part, w.share, w.without));
    }
    return new Table(
        "dominance",
        "Repositories and types that make over a third of a category",
        Column.named("Figure", "Category", "Name", "Its part", "Share", "Without it"),
        rows);
  }

  private void repositories(Panel latest, Headline headline, Label category) {
    Measure measure = headline.share(category.id());
    Fraction share = latest.estimate(measure).pooled();
    for (SnapshotCounts snapshot :
        latest.size() > 1 ? latest.snapshots() : List.<SnapshotCounts>of()) {
      Fraction own = latest.part(List.of(snapshot)).fraction(measure);
      add(Prose.code(snapshot.repository()), headline.title(), category, own, share);
    }
  }

  private void types(Panel latest, Label category) {
    Key leading = LEADING_TYPES.key("declared", category.id());
    Fraction share = latest.estimate(AS_NEEDED.share("declared", category.id())).pooled();
    for (SnapshotCounts snapshot : latest.snapshots()) {
      long uses = snapshot.count(leading);
      for (Example type : snapshot.examplesOf(leading)) {
        Prose name =
            Prose.of("{} of {}", Prose.code(type.code()), Prose.code(snapshot.repository()));
        add(name, BY_USE, category, new Fraction(uses, uses, null), share);
      }
    }
  }

  private void add(Prose name, String figure, Label category, Fraction own, Fraction share) {
    if (3 * own.numerator() > share.numerator()) {
      Fraction part = new Fraction(own.numerator(), share.numerator(), null);
      Fraction without =
          new Fraction(
              share.numerator() - own.numerator(), share.denominator() - own.denominator(), null);
      weights.add(new Weight(name, figure, category, part, share, without));
    }
  }
}
