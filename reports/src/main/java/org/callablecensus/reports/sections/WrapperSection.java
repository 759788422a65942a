package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.WRAPPERS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.callablecensus.reports.text.Numbers;

/** What decorators and other wrappers do to a signature. */
final class WrapperSection {
  private static final Label BEYOND = new Label("beyond", "Those two: beyond today's typing");

  private static final List<Label> NEEDS_AND_SUM =
      Catalogue.words("wrapper_needs").stream()
          .flatMap(need -> need.id().equals("more") ? Stream.of(need, BEYOND) : Stream.of(need))
          .toList();

  private static final List<Label> EFFECTS =
      List.of(
          new Label("takes_positional", "Names a positional argument, and passes it on"),
          new Label("adds_positional", "Takes a positional argument of its own"),
          new Label("supplies_positional", "Supplies a positional argument"),
          new Label("takes_keyword", "Names a keyword, and passes it on"),
          new Label("adds_keyword", "Takes or pops a keyword of its own"),
          new Label("supplies_keyword", "Supplies a keyword"),
          new Label("args_only", "Passes on only `*args`"),
          new Label("kwargs_only", "Passes on only `**kwargs`"),
          new Label("rewrites", "Rewrites its arguments"));

  private WrapperSection() {}

  static Prose finding(Panel latest) {
    if (NotCounted.isAll(latest)) {
      return Prose.of("Wrappers are not counted.");
    }
    Fraction keywords = latest.fraction(WRAPPERS.share("any", "keywords"));
    return keywords.denominator() == 0
        ? Prose.EMPTY
        : Prose.of(
            "Of the wrappers, which pass `*args` or `**kwargs` on to a callback, {} need keywords"
                + " that `ParamSpec` and `Concatenate` cannot type, in {}, and {} rewrite their arguments.",
            keywords,
            Prose.text(
                Numbers.count(
                    latest.having(WRAPPERS.key("any", "keywords")), "repository", "repositories")),
            latest.fraction(WRAPPERS.share("any", "more")));
  }

  static Section of(Counts counts) {
    Panel latest = counts.latest();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "A wrapper passes its own `*args` or `**kwargs` on to a callback. A closure has that"
                + " callback from an enclosing function, as in a decorator, a runner as its own"
                + " parameter, and a stored one from anywhere else. Wrappers of classes and lookups"
                + " are no part of these shares: {}.",
            NotCounted.isAll(latest)
                ? NotCounted.CELL
                : new Count(latest.count(WRAPPERS.key("apart", Key.ALL)))));
    blocks.add(
        new Paragraph(
            "It needs `Concatenate` if it names, adds or supplies a leading argument, and `*Ts` if"
                + " it passes on only `*args`. It needs keywords, which PEP 612 left out, if it names,"
                + " adds or supplies a keyword, or passes on only `**kwargs`."));
    blocks.add(needs(latest));
    blocks.add(
        new Paragraph(
            "A decorator weighs as much as the definitions that it decorates in its own repository,"
                + " in any file. One with several wrappers counts once, with the one that needs most."));
    blocks.add(reach(latest));
    ShareTable effects = new ShareTable(latest, "Effect").share();
    EFFECTS.forEach(e -> effects.row(e.text(), WRAPPERS.share("any", "effect_" + e.id())));
    blocks.add(
        effects.build("wrapper_effects", "Wrappers by each thing that they do to the arguments"));
    blocks.add(signatures(latest));
    if (counts.hasHistory()) {
      blocks.add(overTime(counts.history()));
    }
    blocks.add(
        new Paragraph(
            "Where authors typed a decorator with `ParamSpec` or `Concatenate`, their choice can be"
                + " set beside what the wrapper's body needs."));
    blocks.add(authors(latest));
    Map<Label, Key> examples = new LinkedHashMap<>();
    Catalogue.words("wrapper_needs")
        .forEach(need -> examples.put(need, WRAPPERS.key("any", need.id())));
    examples.put(
        new Label("", "Typed with `ParamSpec`, needs another"),
        WRAPPERS.key("typed_paramspec", "disagrees"));
    examples.put(
        new Label("", "Typed with `Concatenate`, needs another"),
        WRAPPERS.key("typed_concatenate", "disagrees"));
    blocks.add(
        ExampleSection.listing(
            latest, "example_wrappers", "Wrappers, with their effects", examples));
    return NotCounted.section(latest, "Decorators and wrappers", blocks);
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
              latest.estimate(WRAPPERS.share("any", need.id())).mean(),
              latest.estimate(WRAPPERS.share("applied", need.id())).pooled()));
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
    ShareTable table = new ShareTable(latest, "Signature").share();
    Catalogue.words("wrapper_signatures")
        .forEach(s -> table.row(s.text(), WRAPPERS.share("closure", "signature_" + s.id())));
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
              Stream.of("kept", "signature_replaced", "signature_erased", "signature_unannotated")
                  .forEach(item -> row.add(panel.fraction(WRAPPERS.share("closure", item))));
              rows.add(NotCounted.isAll(panel) ? NotCounted.row(row) : row);
            });
    List<Column> columns =
        Column.named("Date", "Repositories", "Kept", "Replaced", "Erased", "No annotation");
    return new Table("wrapper_trend", "Decorators' signatures over time", columns, rows);
  }
}
