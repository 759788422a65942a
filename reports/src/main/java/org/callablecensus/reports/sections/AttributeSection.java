package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.ATTRIBUTES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** What code assumes of a callback besides that it can be called. */
final class AttributeSection {
  private static final List<String> POPULATIONS = List.of("callable", "protocol", "undeclared");
  private static final int WITH_EXAMPLES = 4;

  private AttributeSection() {}

  static Section of(Panel latest) {
    Set<String> names = new LinkedHashSet<>(List.of("any", "__name__"));
    POPULATIONS.forEach(population -> names.addAll(latest.ranking(Query.ATTRIBUTES, population)));
    List<List<Cell>> rows = new ArrayList<>();
    Map<Label, List<Key>> examples = new LinkedHashMap<>();
    for (String name : names) {
      List<Cell> row = new ArrayList<>();
      row.add(name.equals("any") ? Prose.text("Any of them") : Prose.code(name));
      POPULATIONS.forEach(
          p -> row.add(Catalogue.figure(p + "_attributes").withInterval(latest, name)));
      Key key = ATTRIBUTES.key("callable", name);
      row.add(new Fraction(latest.having(key), latest.count(NotCounted.COUNTED), null));
      rows.add(row);
      if (name.matches("__\\w+__") && examples.size() < WITH_EXAMPLES) {
        examples.put(new Label(name, "`" + name + "`"), List.of(key));
      }
    }
    List<Column> columns =
        List.of(
            new Column("Attribute"),
            new Column("callable", "Declared as Callable"),
            new Column("protocol", "Declared as a protocol"),
            new Column("undeclared", "Other callbacks"),
            new Column("repositories", "Repositories that read it from a Callable"));
    return NotCounted.section(
        latest,
        "What code assumes besides the call",
        List.of(
            new Paragraph(
                "A function has `__name__` and its kin, but `Callable` does not promise them, and"
                    + " type checkers disagree. This table counts the callbacks from which code reads one. Each"
                    + " callback counts, even if several share a type."),
            new Table(
                "attributes", "Callbacks by the attributes that are read from them", columns, rows),
            ExampleSection.explained(
                    latest,
                    "example_attributes",
                    "Callables from which an attribute is read",
                    examples,
                    2)
                .without(Set.of("shown"))));
  }
}
