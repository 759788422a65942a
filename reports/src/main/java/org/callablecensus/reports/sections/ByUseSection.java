package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.AS_NEEDED;
import static org.callablecensus.reports.counts.Query.CALLBACK_KINDS;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;

/** The appendix section that counts every callback, even where many share one type. */
final class ByUseSection {

  private ByUseSection() {}

  static Section of(Panel latest) {
    ShareTable populations = new ShareTable(latest, "Callbacks", "Needs").share();
    Catalogue.words("declarations")
        .forEach(each -> populations.group(each.prose(), "by_use_" + each.id()));
    List<Label> kinds =
        Label.andOthers(
            Catalogue.words("callback_kinds"), latest.ranking(CALLBACK_KINDS, "callbacks"));
    return new Section(
        "Callbacks counted by use",
        new Paragraph(
            "Here every callback counts, so a protocol or a fixture counts again for each parameter"
                + " that uses it. One type can then decide a share, so quote the first page instead."),
        headlines(latest),
        new Paragraph(
            "Callbacks with no annotation have rows of their own, and so do those with another"
                + " annotation, such as `Any`. Both are known only where something calls them."),
        populations.build("as_needed", "Callbacks by what they need, counted by use"),
        new Paragraph(
            "The evidence is the kind of code that decided a callback's need. A forwarded callback"
                + " is passed on as another one. \"Signature\" means that the header of its function"
                + " looks like a wrapper's."),
        evidence(latest),
        new ShareTable(latest, "Kind")
            .share()
            .parts(kinds, "callback_kinds")
            .build("callback_kinds", "All callbacks by kind"));
  }

  private static Table headlines(Panel latest) {
    Figure byUse = Catalogue.figure("by_use_declared");
    List<List<Cell>> rows = new ArrayList<>();
    for (Label need : byUse.labels()) {
      List<Cell> row = new ArrayList<>(List.of(need.prose()));
      for (String key : List.of("annotations", byUse.key(), "by_use_known")) {
        Figure figure = Catalogue.figure(key);
        row.add(
            figure.labels().contains(need)
                ? figure.withInterval(latest, need.id())
                : Opening.NO_SHARE);
      }
      row.addAll(Opening.range(latest, byUse, need.id()));
      rows.add(row);
    }
    List<Column> columns =
        List.of(
            new Column("Category"),
            new Column("as_written", "Annotations alone"),
            new Column("By use"),
            new Column("with_evidence", "By use, of those with evidence"),
            new Column("at_least", "By use, at least"),
            new Column("at_most", "By use, at most"));
    return new Table(
        "headlines",
        "Annotations as written, and declared callbacks counted by use",
        columns,
        rows);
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
