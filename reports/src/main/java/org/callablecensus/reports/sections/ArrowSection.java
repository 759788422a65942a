package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.ARROWS;
import static org.callablecensus.reports.counts.Query.REACH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** How much code a new syntax would touch, and where its arrows would be hard to read. */
final class ArrowSection {
  private ArrowSection() {}

  static Section of(Panel latest) {
    Fraction repositories =
        new Fraction(
            latest.having(REACH.key("files", "callable")), latest.count(NotCounted.COUNTED), null);
    List<List<Cell>> reach =
        List.of(
            List.of(
                Prose.text("Annotations"),
                latest.estimate(REACH.share("annotations", "callable")).pooled()),
            List.of(
                Prose.text("Files"), latest.estimate(REACH.share("files", "callable")).pooled()),
            List.of(Prose.text("Repositories"), repositories));
    Map<Label, Key> examples = new LinkedHashMap<>();
    ShareTable headers = new ShareTable(latest, "Header").share();
    Catalogue.words("arrow_headers")
        .forEach(h -> headers.row(h.text(), ARROWS.share("headers", h.id())));
    Catalogue.words("arrow_headers").stream()
        .skip(1)
        .forEach(h -> examples.put(h, ARROWS.key("headers", h.id())));
    ShareTable places = new ShareTable(latest, "Place").share();
    for (Label place : Catalogue.words("arrow_places")) {
      places.row(place.text(), ARROWS.share("arrows", place.id()));
      examples.put(place, ARROWS.key("arrows", place.id()));
    }
    return NotCounted.section(
        latest,
        "What an arrow would touch",
        List.of(
            new Paragraph(
                "An annotation here is that of a parameter, a return or a variable, with any type."
                    + " It counts once however often it has `Callable`, and not if it only names an alias."),
            new Table(
                "arrow_reach", "Code that has a Callable", Column.named("Of all", "Share"), reach),
            new Paragraph(
                "Each `Callable` that PEP 677 can spell would become an arrow, nested ones too. A"
                    + " `def`'s own `->` is not among them."),
            headers.build(
                "arrow_headers", "Function headers with an arrow, by how many they would have"),
            places.build("arrow_places", "Arrows by where they would stand"),
            ExampleSection.listing(
                latest,
                "example_arrows",
                "Headers and callables that would be hard to read",
                examples)));
  }
}
