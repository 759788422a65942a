package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.WRAPPERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** What decorators and other wrappers do to a signature. */
final class WrapperSection {
  private static final Label BEYOND =
      new Label("beyond", "Those two together, which `ParamSpec` cannot type");

  private static final List<Label> NEEDS_AND_SUM =
      Catalogue.words("wrapper_needs").stream()
          .flatMap(need -> need.id().equals("more") ? Stream.of(need, BEYOND) : Stream.of(need))
          .toList();

  private WrapperSection() {}

  /** The details for "What do decorators need?" */
  static List<Block> answer(Panel latest, Dominance dominance) {
    List<Block> blocks = new ArrayList<>();
    dominance.wrapperWarnings().forEach(warning -> blocks.add(new Paragraph(warning)));
    blocks.add(
        new Paragraph(
            "A wrapper that calls `f(*args, **kwargs)` needs only a `ParamSpec`. One that calls"
                + " `f(conn, *args, **kwargs)` needs `Concatenate`. One that calls"
                + " `f(*args, timeout=5, **kwargs)` handles a keyword, which PEP 612 left out."));
    blocks.add(
        NotCounted.table(
            latest,
            ShareTable.of(latest, "Needs", "closure_needs")
                .build("closure_needs", "Inner functions that pass on both *args and **kwargs")));
    Map<Label, List<Key>> examples = ExampleSection.partsOf("closure_needs");
    blocks.add(NotCounted.table(latest, examples(latest, "example_closures", examples, 1)));
    long apart = Catalogue.figure("wrapper_needs").fraction(latest, "kwargs_only").numerator();
    if (apart > 0) {
      blocks.add(
          new Paragraph(
              "These shares leave out the wrappers that pass on only `**kwargs`, {} in all. Most"
                  + " such wrappers hand options to one known function, which shows no need for"
                  + " new syntax.",
              new Count(apart)));
    }
    return blocks;
  }

  static Section appendix(Counts counts) {
    Panel latest = counts.latest();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "A wrapper is any function that passes its own `*args` or `**kwargs` on to a callback."
                + " A closure gets that callback from an enclosing function, as in a decorator. A"
                + " runner gets it as its own parameter, and a stored wrapper from anywhere else."
                + " These shares leave out the wrappers of classes and of what `getattr` looks up: {}.",
            NotCounted.isAll(latest)
                ? NotCounted.CELL
                : new Count(latest.count(WRAPPERS.key("apart", Key.ALL)))));
    blocks.add(
        new Paragraph(
            "A wrapper needs `Concatenate` if it names, adds or supplies a leading argument, and"
                + " `*Ts` if it passes on only `*args`. It needs keywords if it names, adds or"
                + " supplies one. A wrapper that passes on only `**kwargs` has a row of its own."));
    blocks.add(needs(latest));
    blocks.add(
        new Paragraph(
            "The last column counts the definitions that a decorator decorates in its own"
                + " repository. A decorator with several wrappers takes the one that needs most."));
    blocks.add(reach(latest));
    blocks.add(
        ShareTable.of(latest, "Effect", "wrapper_effects")
            .build("wrapper_effects", "Wrappers by each thing that they do to the arguments"));
    blocks.add(signatures(latest));
    if (counts.hasHistory()) {
      blocks.add(overTime(counts.history()));
    }
    blocks.add(
        new Paragraph(
            "Where authors typed a decorator with `ParamSpec` or `Concatenate`, their choice can be"
                + " compared with what the wrapper's body needs."));
    blocks.add(authors(latest));
    Map<Label, List<Key>> examples = ExampleSection.partsOf("wrapper_needs");
    examples.put(
        new Label("", "Typed with `ParamSpec`, but needs something else"),
        List.of(WRAPPERS.key("typed_paramspec", "disagrees")));
    examples.put(
        new Label("", "Typed with `Concatenate`, but needs something else"),
        List.of(WRAPPERS.key("typed_concatenate", "disagrees")));
    blocks.add(examples(latest, "example_wrappers", examples, 2));
    return NotCounted.section(latest, "Decorators and wrappers", blocks);
  }

  /** A wrapper is its own evidence, so no other line shows its need. */
  private static Table examples(Panel latest, String id, Map<Label, List<Key>> kinds, int ofEach) {
    return ExampleSection.explained(latest, id, "Some wrappers, and what they do", kinds, ofEach)
        .without(Set.of("shown"));
  }

  private static Table needs(Panel latest) {
    List<Label> roles = new ArrayList<>(List.of(new Label("any", "All wrappers")));
    roles.addAll(Catalogue.words("wrapper_roles"));
    return needsOf(
        latest,
        "wrapper_needs",
        "What it takes to type a wrapper, by its role",
        roles,
        NEEDS_AND_SUM);
  }

  private static Table authors(Panel latest) {
    List<Label> choices =
        List.of(
            new Label("typed_paramspec", "Typed with ParamSpec"),
            new Label("typed_concatenate", "Typed with Concatenate"));
    return needsOf(
        latest,
        "wrapper_authors",
        "What decorators need, by their authors' choice",
        choices,
        Catalogue.words("wrapper_needs"));
  }

  private static Table needsOf(
      Panel latest, String id, String caption, List<Label> populations, List<Label> needs) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label need : needs) {
      List<Cell> row = new ArrayList<>(List.of(need.prose()));
      populations.forEach(
          p -> row.add(latest.estimate(WRAPPERS.share(p.id(), need.id())).pooled()));
      rows.add(row);
    }
    List<Column> columns = new ArrayList<>(Column.named("Needs"));
    populations.forEach(population -> columns.add(population.column()));
    return new Table(id, caption, columns, rows);
  }

  private static Table reach(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label need : NEEDS_AND_SUM) {
      rows.add(
          List.of(
              need.prose(),
              new Fraction(
                  latest.having(WRAPPERS.key("any", need.id())),
                  latest.count(NotCounted.COUNTED),
                  null),
              latest.estimate(Catalogue.figure("wrapper_needs").measure(need.id())).mean(),
              Catalogue.figure("decorated").withInterval(latest, need.id())));
    }
    List<Column> columns =
        List.of(
            new Column("Needs"),
            new Column("repositories", "Repositories with one"),
            new Column("mean", "Mean over repositories"),
            new Column("applied", "Decorated definitions"));
    return new Table("wrapper_reach", "How far each need of wrappers reaches", columns, rows);
  }

  private static Table signatures(Panel latest) {
    ShareTable table = ShareTable.of(latest, "Signature", "wrapper_signatures");
    table.row("Of all these, with `functools.wraps`", WRAPPERS.share("closure", "wraps"));
    return table.build("wrapper_signatures", "What a decorator's annotation does to the signature");
  }

  private static Table overTime(Trend history) {
    List<List<Cell>> rows = new ArrayList<>();
    history
        .timeline()
        .forEach(
            (day, panel) -> {
              List<Cell> row =
                  new ArrayList<>(
                      List.of(Prose.text(day), new Count(panel.count(NotCounted.COUNTED))));
              row.add(panel.fraction(Catalogue.figure("kept_signatures").measure()));
              Stream.of("replaced", "erased", "unannotated")
                  .forEach(
                      part ->
                          row.add(Catalogue.figure("wrapper_signatures").fraction(panel, part)));
              rows.add(NotCounted.isAll(panel) ? NotCounted.row(row) : row);
            });
    List<Column> columns =
        Column.named("Date", "Repositories", "Kept", "Replaced", "Erased", "No annotation");
    return new Table("wrapper_trend", "Decorators' signatures over time", columns, rows);
  }
}
