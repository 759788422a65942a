package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CATEGORIES;
import static org.callablecensus.reports.counts.Query.FORMS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** A few real rows of each category, before and after. */
final class ExampleSection {
  private static final int PER_CATEGORY = 3;

  private ExampleSection() {}

  static Section of(Panel latest) {
    return new Section(
        "Examples",
        new Paragraph(
            "The examples are short rows, picked at random from the large repositories that have"
                + " most of their kind. A type is rewritten with the arrow of PEP 677 or, if it is"
                + " complex, with the `hybrid` proposal. Beside a call stands the type that its"
                + " callback needs, if that callback is loose or unannotated."),
        table(latest, "annotations", "Annotations, before and after"),
        table(latest, "protocols", "Protocols, before and after"),
        table(latest, "calls", "Calls, and the type that they suggest"));
  }

  /**
   * One of each category, for the first question. A complex type is mostly written as a protocol.
   */
  static Table categories(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label category : Catalogue.words("categories")) {
      Stream.of(
              FORMS.key(
                  "annotations", category.id().equals("shorthand") ? "arity_2" : category.id()),
              CATEGORIES.key(
                  category.id().equals("complex") ? "protocols" : "annotations", category.id()),
              CATEGORIES.key("annotations", category.id()),
              CATEGORIES.key("protocols", category.id()))
          .flatMap(
              key ->
                  pick(latest, key).stream()
                      .sorted(Comparator.comparingInt(c -> c.example().code().length())))
          .findFirst()
          .ifPresent(picked -> rows.add(rewritten(category, picked)));
    }
    List<Column> columns =
        List.of(
            new Column("Category"),
            new Column("before", "Today"),
            new Column("after", "As an arrow"),
            new Column("Source"));
    return new Table(
        "example_categories",
        "An example of each category. The arrow for a complex type goes beyond PEP 677",
        columns,
        rows);
  }

  /** For each part of a figure, the counts whose rows illustrate it. */
  static Map<Label, List<Key>> partsOf(String key) {
    Figure figure = Catalogue.figure(key);
    Map<Label, List<Key>> parts = new LinkedHashMap<>();
    figure.labels().forEach(part -> parts.put(part, figure.measure(part.id()).numerator()));
    return parts;
  }

  /** A few rows of each kind, for counts whose code speaks for itself. */
  static Table listing(
      Panel latest, String id, String caption, Map<Label, List<Key>> kinds, int ofEachKind) {
    return explained(latest, id, caption, kinds, ofEachKind).without(Set.of("why", "shown"));
  }

  /** A few rows of each kind, with the evidence in plain words and the code that decided. */
  static Table explained(
      Panel latest, String id, String caption, Map<Label, List<Key>> kinds, int ofEachKind) {
    List<List<Cell>> rows = new ArrayList<>();
    kinds.forEach(
        (kind, keys) ->
            keys.stream()
                .flatMap(key -> pick(latest, key).stream().map(row -> explained(kind, key, row)))
                .limit(ofEachKind)
                .forEach(rows::add));
    List<Column> columns = new ArrayList<>(Column.named("Kind", "Example", "Source", "Why"));
    columns.add(new Column("shown", "Shown by"));
    return new Table(id, caption, columns, rows);
  }

  private static List<Cell> explained(Label kind, Key key, CitedRow picked) {
    Example.Shown shown = picked.example().shown();
    return List.of(
        kind.prose(),
        code(key, picked.example()),
        picked.source(),
        Prose.text(picked.example().why()),
        shown == null
            ? Prose.EMPTY
            : Prose.of(
                "{} at {}", Prose.code(shown.text()), picked.snapshot().cite(shown.place())));
  }

  private static Prose code(Key key, Example example) {
    return key.query() == Query.ARROWS && example.rewrite() != null
        ? Prose.of("{}, with arrows: {}", Prose.code(example.code()), Prose.code(example.rewrite()))
        : Prose.code(example.code());
  }

  private static Table table(Panel latest, String population, String caption) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label category : Catalogue.words("categories")) {
      pick(latest, CATEGORIES.key(population, category.id()))
          .forEach(picked -> rows.add(rewritten(category, picked)));
    }
    List<Column> columns = Column.named("Category", "Before", "After", "Source");
    return new Table("example_" + population, caption, columns, rows);
  }

  private static List<Cell> rewritten(Label category, CitedRow picked) {
    String rewrite = picked.example().rewrite();
    return List.of(
        category.prose(),
        Prose.code(picked.example().code()),
        rewrite == null ? Prose.text(Cell.NONE) : Prose.code(rewrite),
        picked.source());
  }

  /** A few rows behind a count, no two of which have the same code. */
  private static List<CitedRow> pick(Panel latest, Key key) {
    Set<String> seen = new HashSet<>();
    return CitedRow.behind(latest, key).stream()
        .filter(row -> seen.add(row.example().code()))
        .limit(PER_CATEGORY)
        .toList();
  }
}
