package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.VIAS;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** The sections about the calls of callbacks. */
final class CallSections {
  private static final Label BY_NAME =
      new Label("by_name", "Of all these, found by an attribute's name alone");

  private CallSections() {}

  /** The details for "How are callbacks called?" */
  static List<Block> answer(Panel latest) {
    return List.of(
        new Paragraph(
            "A call counts here if the program chose the callee while it ran, as with a parameter"
                + " or a stored handler. The callback need not have an annotation. A call with a"
                + " keyword counts in the last row, whatever else it passes."),
        ShareTable.of(latest, "Shape", "call_shapes")
            .build("calls_by_shape", "Calls of callbacks, by how they pass their arguments"),
        ExampleSection.listing(
            latest,
            "example_call_shapes",
            "An example of each shape",
            ExampleSection.partsOf("call_shapes"),
            1));
  }

  static Section tests(Panel latest) {
    ShareTable table =
        new ShareTable(latest, "Category")
            .share("With tests")
            .share("Without tests")
            .share("Only tests")
            .parts("calls_with_tests", "calls_without_tests", "calls_in_tests");
    Fraction inTests =
        new Fraction(
            Catalogue.figure("calls_in_tests").total(latest),
            Catalogue.figure("calls_with_tests").total(latest),
            null);
    return new Section(
        "Calls with and without tests",
        new Paragraph(
            "Test files hold {} of the calls. A call belongs to its own file, wherever its callback"
                + " is defined. This table shows both sides, even if the other tables leave tests out.",
            inTests),
        table.build("calls_and_tests", "Calls by category, with and without tests"));
  }

  static Section shapes(Panel latest) {
    return new Section(
        "Call shapes",
        new Paragraph(
            "A callback is declared if its type is a `Callable`, a callback protocol or"
                + " `type[...]`. It is undeclared if it has no annotation, or any other. This table"
                + " also has the calls of classes, and of what `getattr` looks up."),
        new ShareTable(latest, "Shape")
            .share("Declared")
            .share("Undeclared")
            .parts("declared_call_shapes", "undeclared_call_shapes")
            .build("call_shapes", "Calls of callbacks by shape"));
  }

  static Section vias(Panel latest) {
    List<Label> known = new ArrayList<>(Catalogue.words("vias"));
    known.add(BY_NAME);
    List<List<Cell>> rows = new ArrayList<>();
    for (Label via : Label.andOthers(known, latest.ranking(VIAS, "calls"))) {
      List<Cell> row = new ArrayList<>(List.of(Prose.code(via.id()), via.prose()));
      row.add(Catalogue.figure("call_vias").withInterval(latest, via.id()));
      for (Label category : Catalogue.words("categories")) {
        row.add(latest.fraction(VIAS.share("calls", Key.cross(via.id(), category.id()), via.id())));
      }
      rows.add(row);
    }
    return new Section(
        "How calls reach their callbacks",
        new Paragraph(
            "The first column is the value of `via` in the table `call_sites`. Calls of classes are left out here. Lookups have their row, but are no part of the"
                + " three categories elsewhere, because nobody types them as `Callable`."),
        new Table(
            "call_vias",
            "Calls by their way to the callback",
            ShareTable.categoryColumnsAfter("Via", "Callee", "Share"),
            rows));
  }
}
