package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** How much code a new syntax would touch, and where its arrows would be hard to read. */
final class ArrowSection {
  private ArrowSection() {}

  /** The details for "How much code would an arrow touch?" */
  static List<Block> answer(Panel latest) {
    List<List<Cell>> reach = new ArrayList<>();
    Figure files = Catalogue.figure("files_reached");
    for (Figure figure : List.of(Catalogue.figure("annotations_reached"), files)) {
      reach.add(List.of(Prose.text(figure.title()), latest.withInterval(figure.measure())));
    }
    reach.add(
        List.of(
            Prose.text("Repositories"),
            new Fraction(
                latest.having(files.exampleKey("")), latest.count(NotCounted.COUNTED), null)));
    return List.of(
        new Paragraph(
            "An annotation here is that of any parameter, return or variable. It counts once,"
                + " however often it contains `Callable`. One that only names an alias does not count."),
        NotCounted.table(
            latest,
            new Table(
                "arrow_reach", "Code that has a Callable", Column.named("Of all", "Share"), reach)),
        new Paragraph(
            "Several arrows in one function header can be hard to read. The next table does not"
                + " count the `->` that a `def` already has."),
        NotCounted.table(
            latest,
            ShareTable.of(latest, "Header", "arrow_headers")
                .build(
                    "arrow_headers",
                    "Function headers with an arrow, by how many they would have")));
  }

  static Section appendix(Panel latest) {
    Map<Label, List<Key>> examples = ExampleSection.partsOf("arrow_headers");
    examples.remove(Catalogue.word("arrow_headers", "arrows_1"));
    examples.putAll(ExampleSection.partsOf("arrow_places"));
    return NotCounted.section(
        latest,
        "What an arrow would touch",
        List.of(
            new Paragraph(
                "Each `Callable` that PEP 677 can spell would become an arrow, nested ones too."),
            ShareTable.of(latest, "Place", "arrow_places")
                .build("arrow_places", "Arrows by where they would stand"),
            ExampleSection.listing(
                latest,
                "example_arrows",
                "Headers and callables that would be hard to read",
                examples,
                2)));
  }
}
