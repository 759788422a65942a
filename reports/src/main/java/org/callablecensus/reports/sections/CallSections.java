package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CALL_SHAPES;
import static org.callablecensus.reports.counts.Query.TESTS;
import static org.callablecensus.reports.counts.Query.VIAS;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** The sections about the calls of callbacks. */
final class CallSections {
  private static final Label BY_NAME =
      new Label("by_name", "Of all these, found by an attribute's name alone");

  private CallSections() {}

  static Measure withTests(String category) {
    return withoutTests(category).plus(TESTS.share("inside", category));
  }

  static Measure withoutTests(String category) {
    return TESTS.share("outside", category);
  }

  static Section tests(Panel latest) {
    ShareTable table =
        new ShareTable(latest, "Category")
            .share("With tests")
            .share("Without tests")
            .share("Only tests");
    for (Label category : Catalogue.words("categories")) {
      String id = category.id();
      table.row(category.text(), withTests(id), withoutTests(id), TESTS.share("inside", id));
    }
    Fraction inTests =
        new Fraction(
            latest.count(TESTS.key("inside", Key.ALL)),
            latest.count(withTests(Key.ALL).numerator()),
            null);
    return new Section(
        "Calls with and without tests",
        new Paragraph(
            "Tests make {} of the calls, classes and lookups aside. A call belongs to its own file,"
                + " wherever its callback lies. This table shows both sides, whether or not the"
                + " others count tests.",
            inTests),
        table.build("calls_and_tests", "Calls by category, with and without tests"));
  }

  static Section shapes(Panel latest) {
    ShareTable table = new ShareTable(latest, "Shape").share("Declared").share("Undeclared");
    for (Label shape : Catalogue.words("shapes")) {
      table.row(
          shape.text(),
          CALL_SHAPES.share("declared", shape.id()),
          CALL_SHAPES.share("undeclared", shape.id()));
    }
    return new Section(
        "Call shapes",
        new Paragraph(
            "A callback is declared if its type is a `Callable`, a callback protocol or"
                + " `type[...]`, and undeclared if it has no annotation or any other. A call with a"
                + " named argument counts as named whatever else it passes."),
        table.build("call_shapes", "Calls of callbacks by shape"));
  }

  static Section vias(Panel latest) {
    List<Label> known = new ArrayList<>(Catalogue.words("vias"));
    known.add(BY_NAME);
    List<List<Cell>> rows = new ArrayList<>();
    for (Label via : Label.andOthers(known, latest.ranking(VIAS, "calls"))) {
      List<Cell> row = new ArrayList<>(List.of(Prose.code(via.id()), via.prose()));
      row.add(latest.estimate(VIAS.share("calls", via.id())).pooled());
      for (Label category : Catalogue.words("categories")) {
        row.add(latest.fraction(VIAS.share("calls", Key.cross(via.id(), category.id()), via.id())));
      }
      rows.add(row);
    }
    return new Section(
        "How calls reach their callbacks",
        new Paragraph(
            "Calls of classes are left out here. Lookups have their row, but are no part of the"
                + " three categories elsewhere, because nobody types them as `Callable`."),
        new Table(
            "call_vias",
            "Calls by their way to the callback",
            ShareTable.categoryColumnsAfter("Via", "Callee", "Share"),
            rows));
  }
}
