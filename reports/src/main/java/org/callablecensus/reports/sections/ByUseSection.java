package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.AS_NEEDED;
import static org.callablecensus.reports.counts.Query.CALLBACK_KINDS;
import static org.callablecensus.reports.counts.Query.CATEGORIES;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.text.Numbers;

/** The two headlines: the types that people write, and the types that their callbacks need. */
final class ByUseSection {
  static final String NO_EVIDENCE = "no_evidence";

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
  static Measure atLeast(String population, String category) {
    return AS_NEEDED.share(population, category);
  }

  /** The share of a category if all of them do. */
  private static Measure atMost(String population, String category) {
    return AS_NEEDED.share(population, List.of(category, NO_EVIDENCE), List.of(Key.ALL));
  }

  /** Both bounds, as in "40.0% to 55.0%", or one share if they are the same. */
  static String range(Panel latest, String population, String category) {
    Fraction least = latest.fraction(atLeast(population, category));
    Fraction most = latest.fraction(atMost(population, category));
    if (least.denominator() == 0) {
      return Cell.NONE;
    }
    return Numbers.percent(least.value())
        + (most.numerator() == least.numerator() ? "" : " to " + Numbers.percent(most.value()));
  }

  private static Measure withEvidence(String population, String category) {
    return AS_NEEDED.share(
        population, List.of(category), Label.CATEGORIES.stream().map(Label::id).toList());
  }

  static Section of(Panel latest) {
    ShareTable kinds = new ShareTable(latest, "Kind").share();
    for (Label kind : Label.andOthers(KINDS, latest.ranking(CALLBACK_KINDS, "callbacks"))) {
      kinds.row(kind.text(), CALLBACK_KINDS.share("callbacks", kind.id()));
    }
    return new Section(
        "As written and as needed",
        new Paragraph(
            "As written counts annotations, and takes a loose one as shorthand. As needed counts"
                + " each callback once that is declared as a `Callable` or a callback protocol,"
                + " classes aside, by what a precise type would have to say. Where nothing shows"
                + " that, a share is a range: at least, if none of those callbacks needs the"
                + " category, and at most, if all of them do."),
        headlines(latest),
        new Paragraph(
            "Callbacks with no annotation stand apart, and so do those with another, such as `Any`."
                + " Both are known only where something calls them."),
        populations(latest),
        new Paragraph(
            "The evidence is the first of these that a callback has: a precise annotation; its"
                + " calls; being forwarded to a callback that has a category; or the signature of"
                + " a function that looks like a forwarder."),
        evidence(latest),
        kinds.build("callback_kinds", "All callbacks by kind"));
  }

  private static Table headlines(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label category : Label.CATEGORIES) {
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
            new Column("As written"),
            new Column("at_least", "As needed, at least"),
            new Column("at_most", "As needed, at most"),
            new Column("with_evidence", "As needed, of those with evidence"));
    return new Table("headlines", "The two headlines", columns, rows);
  }

  private static Table populations(Panel latest) {
    ShareTable table = new ShareTable(latest, "Callbacks", "Needs").share();
    for (Label population : Label.DECLARATIONS) {
      for (Label category : Label.NEEDS) {
        table.row(
            List.of(population.prose(), category.prose()),
            AS_NEEDED.share(population.id(), category.id()));
      }
    }
    return table.build("as_needed", "Callbacks by what they need");
  }

  private static Table evidence(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label population : Label.DECLARATIONS) {
      for (Label evidence : Label.EVIDENCE) {
        String all = "by_" + evidence.id();
        Fraction share = latest.fraction(AS_NEEDED.share(population.id(), all));
        if (!population.id().equals("declared") && share.numerator() == 0) {
          continue;
        }
        List<Cell> row = new ArrayList<>(List.of(population.prose(), evidence.prose(), share));
        for (Label category : Label.CATEGORIES) {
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
        "What they need, for each kind of evidence",
        Label.categoryColumnsAfter("Callbacks", "Evidence", "Share"),
        rows);
  }
}
