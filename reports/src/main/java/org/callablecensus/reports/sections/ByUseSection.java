package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.AS_NEEDED;
import static org.callablecensus.reports.counts.Query.CALLBACK_KINDS;
import static org.callablecensus.reports.counts.Query.CATEGORIES;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;

/** What callbacks need, where each counts, though many may share one type. */
final class ByUseSection {

  private static final List<Label> KINDS =
      List.of(
          new Label("parameter", "A parameter"),
          new Label("variable", "A variable or attribute"),
          new Label("element", "An element of a container"),
          new Label("result", "What a function returns"),
          new Label("unknown", "No declaration, as in `(min if low else max)(x)`"),
          new Label("class", "Apart: it holds a class"),
          new Label("lookup", "Apart: it is looked up by name"));

  private ByUseSection() {}

  /** The share of a category if none of the callbacks without evidence needs it. */
  private static Measure atLeast(String population, String category) {
    return AS_NEEDED.share(population, category);
  }

  /** The share of a category if all of them do. */
  private static Measure atMost(String population, String category) {
    return AS_NEEDED.share(population, List.of(category, Headline.NO_EVIDENCE), List.of(Key.ALL));
  }

  private static Measure withEvidence(String population, String category) {
    return AS_NEEDED.share(
        population,
        List.of(category),
        Catalogue.words("categories").stream().map(Label::id).toList());
  }

  static Section of(Panel latest) {
    ShareTable kinds = new ShareTable(latest, "Kind").share();
    for (Label kind : Label.andOthers(KINDS, latest.ranking(CALLBACK_KINDS, "callbacks"))) {
      kinds.row(kind.text(), CALLBACK_KINDS.share("callbacks", kind.id()));
    }
    return new Section(
        "Callbacks counted by use",
        new Paragraph(
            "Here every callback counts, so a protocol or a fixture counts again for each parameter"
                + " that uses it, and one type can decide a share. Quote the first page instead."
                + " Where nothing shows what a callback needs, a share is a range."),
        headlines(latest),
        new Paragraph(
            "Callbacks with no annotation stand apart, and so do those with another, such as `Any`."
                + " Both are known only where something calls them."),
        populations(latest),
        new Paragraph(
            "The evidence is the first of these that a callback has: a precise annotation; its"
                + " calls; being forwarded to a callback that has a category; being only returned or"
                + " inspected, so that any callable will do; or the signature of"
                + " a function that looks like a forwarder."),
        evidence(latest),
        kinds.build("callback_kinds", "All callbacks by kind"));
  }

  private static Table headlines(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label category : Catalogue.words("categories")) {
      rows.add(
          List.of(
              category.prose(),
              latest.estimate(CATEGORIES.share("annotations", category.id())).pooled(),
              latest.estimate(atLeast("declared", category.id())).pooled(),
              latest.estimate(atMost("declared", category.id())).pooled(),
              latest.estimate(withEvidence("declared", category.id())).pooled()));
    }
    List<Column> columns =
        List.of(
            new Column("Category"),
            new Column("as_written", "Annotations alone"),
            new Column("at_least", "By use, at least"),
            new Column("at_most", "By use, at most"),
            new Column("with_evidence", "By use, of those with evidence"));
    return new Table(
        "headlines",
        "Annotations as written, and declared callbacks counted by use",
        columns,
        rows);
  }

  private static Table populations(Panel latest) {
    ShareTable table = new ShareTable(latest, "Callbacks", "Needs").share();
    for (Label population : Catalogue.words("declarations")) {
      for (Label category : Catalogue.words("needs")) {
        table.row(
            List.of(population.prose(), category.prose()),
            AS_NEEDED.share(population.id(), category.id()));
      }
    }
    return table.build("as_needed", "Callbacks by what they need, counted by use");
  }

  private static Table evidence(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label population : Catalogue.words("declarations")) {
      for (Label evidence : Catalogue.words("evidence")) {
        String all = "by_" + evidence.id();
        Fraction share = latest.fraction(AS_NEEDED.share(population.id(), all));
        boolean isAlwaysShown =
            population.id().equals("declared")
                && !List.of("unconstrained", "given").contains(evidence.id());
        if (!isAlwaysShown && share.numerator() == 0) {
          continue;
        }
        List<Cell> row = new ArrayList<>(List.of(population.prose(), evidence.prose(), share));
        for (Label category : Catalogue.words("categories")) {
          String item = evidence.id() + "_" + category.id();
          row.add(
              evidence.id().equals("none")
                  ? new Fraction(0, 0, null)
                  : latest.fraction(AS_NEEDED.share(population.id(), item, all)));
        }
        rows.add(row);
      }
    }
    return new Table(
        "as_needed_evidence",
        "What callbacks need, by use, for each kind of evidence",
        ShareTable.categoryColumnsAfter("Callbacks", "Evidence", "Share"),
        rows);
  }
}
