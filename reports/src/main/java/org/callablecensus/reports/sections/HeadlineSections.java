package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.NEEDED_TYPES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;

/** The first page's tables, and the detail of the two headlines. */
final class HeadlineSections {
  private HeadlineSections() {}

  static Section firstPage(Counts counts) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "Quote as written for how much of today's code a syntax could spell, and as needed for"
                + " what it would have to spell. Give the corpus and the date with either: `census"
                + " report --table needed_types` prints this table with both."));
    blocks.add(headlines(counts.latest()));
    blocks.add(ExampleSection.categories(counts.latest()));
    SinceLastDate.of(counts).ifPresent(since -> blocks.add(since.table()));
    return new Section("What to quote", blocks);
  }

  private static Table headlines(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label category : Catalogue.words("categories")) {
      rows.add(
          List.of(
              category.prose(),
              latest.estimate(Headline.WRITTEN.share(category.id())).pooled(),
              latest.estimate(Headline.NEEDED.share(category.id())).pooled(),
              latest.estimate(Headline.NEEDED.atMost(category.id())).pooled()));
    }
    List<Column> columns =
        List.of(
            new Column("Category"),
            new Column("As written"),
            new Column("at_least", "As needed, at least"),
            new Column("at_most", "As needed, at most"));
    return new Table("needed_types", "Callable types, as written and as needed", columns, rows);
  }

  static Section detail(Panel latest, Dominance dominance) {
    ShareTable written = new ShareTable(latest, "Category").share();
    Catalogue.words("categories")
        .forEach(c -> written.row(c.text(), Headline.WRITTEN.share(c.id())));
    ShareTable needed = new ShareTable(latest, "Types", "Needs").share();
    for (Label population : Catalogue.words("declarations")) {
      for (Label category : Catalogue.words("needs")) {
        needed.row(
            List.of(population.prose(), category.prose()),
            NEEDED_TYPES.share(population.id(), category.id()));
      }
    }
    ShareTable reasons = new ShareTable(latest, "Reason").share("Of complex").share("Of all");
    Map<Label, Key> examples = new LinkedHashMap<>();
    for (Label reason : Catalogue.words("complex_reasons")) {
      String item = "reason_" + reason.id();
      reasons.row(
          reason.text(),
          NEEDED_TYPES.share("declared", item, "complex"),
          NEEDED_TYPES.share("declared", item));
      examples.put(reason, NEEDED_TYPES.key("declared", item));
    }
    return new Section(
        "As written and as needed",
        new Paragraph(
            "As written counts each `Callable` and each callback protocol, and takes a loose"
                + " `Callable` as shorthand."),
        written.build("as_written", "Annotations and protocols together, as written"),
        new Paragraph(
            "As needed counts the types that someone would have to write: a protocol, an alias or a"
                + " test fixture once, however often it is used. Each has the category that its"
                + " annotation, calls or wrappers show. A protocol that only names its parameters"
                + " needs names if a call uses them. The headline has the types that are declared as"
                + " a `Callable` or a protocol; the others are known only where something calls them."),
        new Paragraph(
            "A type has no evidence if nothing shows its use, and also if its use settles no type, as"
                + " when it is called with mere data in `*args` or handed to something that takes"
                + " any callable. The count by use gives those a category, and so leaves fewer open."),
        needed.build("needed_by_declaration", "Types by what they need"),
        NotCounted.unlessAllHaveIt(
            latest, reasons.build("needed_reasons", "Why declared types are complex")),
        NotCounted.table(
            latest,
            ExampleSection.listing(
                latest, "example_needed", "Complex types, for each reason", examples)),
        dominance.table());
  }
}
