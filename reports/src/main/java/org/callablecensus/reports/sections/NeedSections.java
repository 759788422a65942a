package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** What the types of callbacks need, and which rules decided that. */
final class NeedSections {
  private NeedSections() {}

  /** The details for "What do callbacks need, and why?" */
  static List<Block> answer(Panel latest) {
    Figure reasons = Catalogue.figure("needed_reasons");
    ShareTable table = new ShareTable(latest, "Category", "What it needs").share();
    Map<Label, List<Key>> examples = new LinkedHashMap<>();
    for (Label category : Catalogue.words("categories")) {
      for (Label reason : reasons.labels()) {
        boolean isRecorded =
            !reason.id().equals("dynamic") || Catalogue.figure("dynamic").isCountedIn(latest);
        if (category.id().equals(reason.category()) && isRecorded) {
          table.row(List.of(category.prose(), reason.prose()), reasons.measure(reason.id()));
          examples.put(reason, List.of(reasons.exampleKey(reason.id())));
        }
      }
    }
    table.row(
        List.of(Catalogue.word("needs", Opening.UNKNOWN).prose(), Prose.EMPTY),
        Opening.NEEDED.measure(Opening.UNKNOWN));
    return List.of(
        new Paragraph(
            "A callback needs the simplest signature that fits all its calls and accepts every"
                + " function that it is given. Some callbacks have no such signature, for example"
                + " because a framework works out the arguments at run time. We call those dynamic."
                + " They count as shorthand, because `(...) -> R` is their best type in any syntax."),
        NotCounted.unlessAllHaveIt(
            latest, table.build("needed_by_reason", "The types of callbacks, by what they need")),
        NotCounted.table(
            latest,
            ExampleSection.explained(
                latest, "example_reasons", "An example of each need", examples, 1)));
  }

  /** The details for "How far can these figures be trusted?" */
  static List<Block> trust(Panel latest, Dominance dominance) {
    return List.of(
        new Paragraph(
            "The census reads source code and never runs it. One rule decides each need. A need"
                + " that comes from a declared type is the author's own word, and any other is our"
                + " inference, which can be wrong. The manual's page on validation says how often"
                + " each rule was right."),
        rules(latest),
        new Paragraph(
            "The figures describe these repositories, which are no random sample of Python code."
                + " A 95% interval shows how much a share depends on the choice of repositories."
                + " It is given where at least {} repositories contribute. The next table names"
                + " each repository that supplies over a third of a category, and each type that"
                + " does so when every use of it counts.",
            new Count(Estimate.MIN_REPOSITORIES)),
        dominance.table());
  }

  static Section appendix(Panel latest) {
    ShareTable needed = new ShareTable(latest, "Types", "Needs").share();
    for (Label declaration : Catalogue.words("declarations")) {
      String id = declaration.id();
      needed.group(declaration.prose(), id.equals("declared") ? "needed" : "needed_" + id);
    }
    ShareTable reasons =
        new ShareTable(latest, "Reason")
            .share("Of complex")
            .share("Of all")
            .parts("complex_reasons", "needed_reasons");
    return new Section(
        "As written and as needed",
        new Paragraph(
            "\"As written\" counts each `Callable` and each callback protocol. A loose `Callable`,"
                + " which is `Callable[..., R]` or a bare `Callable`, counts as shorthand."),
        ShareTable.of(latest, "Category", "written")
            .build("as_written", "Annotations and protocols together, as written"),
        new Paragraph(
            "\"As needed\" counts the types that someone would have to write for callbacks. A"
                + " protocol, an alias or a pytest fixture counts once, however often it is used."
                + " The first page counts only the callbacks that are declared as a `Callable` or"
                + " a protocol. The others are known only where something calls them."),
        needed.build("needed_by_declaration", "Types by what they need"),
        NotCounted.unlessAllHaveIt(
            latest, reasons.build("needed_reasons", "Why declared types are complex")),
        NotCounted.table(
            latest,
            ExampleSection.explained(
                latest,
                "example_needed",
                "Complex types, for each reason",
                ExampleSection.partsOf("complex_reasons"),
                2)));
  }

  private static Table rules(Panel latest) {
    Figure rules = Catalogue.figure("needed_rules");
    List<List<Cell>> rows = new ArrayList<>();
    for (Label rule : rules.labels()) {
      Fraction share = rules.fraction(latest, rule.id());
      if (share.numerator() > 0) {
        List<Cell> row = new ArrayList<>(List.of(rule.prose(), share));
        for (Label category : Catalogue.words("categories")) {
          row.add(new Count(latest.count(rules.exampleKey(Key.cross(rule.id(), category.id())))));
        }
        rows.add(row);
      }
    }
    Fraction unknown = Opening.NEEDED.fraction(latest, Opening.UNKNOWN);
    if (unknown.numerator() > 0) {
      Count none = new Count(0);
      rows.add(
          List.of(
              Prose.text("No rule applies, so the need is unknown"), unknown, none, none, none));
    }
    return new Table(
        "needed_rules",
        "The types of callbacks, by the rule that decided their need",
        ShareTable.categoryColumnsAfter("Rule", "Share"),
        rows);
  }
}
