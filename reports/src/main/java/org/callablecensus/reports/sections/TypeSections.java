package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.PROPOSAL_LENGTHS;
import static org.callablecensus.reports.counts.Query.SIZES;
import static org.callablecensus.reports.counts.Query.TYPE_FORMS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/** The sections about the types that people write. */
final class TypeSections {
  private static final int RANKS_SHOWN = 12;

  private TypeSections() {}

  /** The details for "How much would an arrow syntax cover?" */
  static List<Block> answer(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label population : Catalogue.words("main_counts")) {
      Figure figure = Catalogue.figure(population.id());
      List<Cell> row = new ArrayList<>(List.of(population.prose()));
      figure.labels().forEach(part -> row.add(figure.fraction(latest, part.id())));
      rows.add(row);
    }
    return List.of(
        new Paragraph(
            "PEP 677 proposed `(int, str) -> bool` as a shorthand for `Callable[[int, str], bool]`."
                + " Its arrow also spells a type that takes another function's arguments, such as"
                + " `(**P) -> R`. A complex type needs keywords, defaults or overloads, which that"
                + " arrow cannot spell. Today such a type is written as a callback protocol, which"
                + " is a `Protocol` class with a `__call__` method."),
        new Table(
            "category_counts",
            "Annotations, protocols and calls by category",
            ShareTable.categoryColumnsAfter("Counted"),
            rows),
        ExampleSection.categories(latest));
  }

  static Section categories(Panel latest) {
    ShareTable table = new ShareTable(latest, "Population", "Category").share();
    List<Block> blocks = new ArrayList<>();
    for (Label population : Catalogue.words("populations")) {
      table.group(population.prose(), population.id());
      Prose explanation = Prose.of(Catalogue.figure(population.id()).explanation());
      blocks.add(new Paragraph("{}: {}", population.prose(), explanation));
    }
    blocks.add(
        new Paragraph(
            "Overloads, version checks and stubs can repeat a protocol or a callback, which then"
                + " counts once. Annotations count as often as they are written."));
    blocks.add(table.build("categories", "Shares of the three categories"));
    return new Section("The three categories", blocks);
  }

  static Section forms(Panel latest) {
    ShareTable table =
        new ShareTable(latest, "Form")
            .share()
            .parts(Catalogue.words("arities"), "forms")
            .parts(Catalogue.words("other_forms"), "forms")
            .row("Loose: `...` and bare together", Catalogue.figure("loose").measure());
    return new Section(
        "Forms of Callable",
        new Paragraph(
            "Invalid forms, such as `Callable[int, R]`, are no part of any share. The files that"
                + " count have {} of them.",
            new Count(latest.count(SIZES.key("annotations", "invalid")))),
        table.build("forms", "Annotations by number of parameters and by form"));
  }

  static Section protocols(Panel latest) {
    return new Section(
        "Callback protocols",
        new Paragraph("A protocol counts under every feature that it uses."),
        ShareTable.of(latest, "Feature", "protocol_features")
            .build("protocol_features", "Features of callback protocols"),
        new Paragraph(
            "A `def` must name its parameters, so a protocol can be complex although its author"
                + " never wanted names. Its calls show whether the names matter."),
        ShareTable.of(latest, "Finding", "protocol_use")
            .build("protocol_use", "Complex protocols by what their calls use"));
  }

  static Section proposals(Panel latest, Map<String, Prose> descriptions) {
    ShareTable coverage =
        new ShareTable(latest, "Proposal", "Syntax").share("Callables").share("Protocols");
    ShareTable length = new ShareTable(latest, "Proposal").share("Callables").share("Protocols");
    for (Map.Entry<String, Prose> proposal : descriptions.entrySet()) {
      String id = proposal.getKey();
      coverage.row(
          List.of(Prose.code(id), proposal.getValue()),
          ShareTable.measures(id, "callable_coverage", "protocol_coverage"));
      length.row(
          List.of(Prose.code(id)), ShareTable.measures(id, "callable_length", "protocol_length"));
    }
    return new Section(
        "Proposals",
        new Paragraph("A nested `Callable` is spelled, and counted, as part of the outermost one."),
        coverage.build("proposal_coverage", "Types that each proposal can spell"),
        new Paragraph(
            "A proposal's length is its number of characters, divided by that of today's"
                + " `Callable` or protocol class. Below 100% is shorter. Only the types that both"
                + " can spell count, so different proposals are measured on different types."),
        length.build("proposal_lengths", "Length against today's spelling"),
        commonLengths(latest));
  }

  /**
   * Lengths over the types that every proposal can spell. A proposal that only some merged results
   * have gets no row.
   */
  private static Table commonLengths(Panel latest) {
    ShareTable table = new ShareTable(latest, "Proposal").share("Callables").share("Protocols");
    List<Long> all = commonTypes(latest, "protocol");
    for (Label proposal : ProposalDescriptions.labels(latest.keys())) {
      String id = proposal.id();
      if (commonTypes(latest, id).equals(all)) {
        table.row(
            List.of(Prose.code(id)),
            ShareTable.measures(id, "callable_common_length", "protocol_common_length"));
      }
    }
    return table.build(
        "proposal_common_lengths",
        "Length on the %s and %s that every proposal can spell"
            .formatted(
                Numbers.count(all.get(0), "Callable", "Callables"),
                Numbers.count(all.get(1), "protocol", "protocols")));
  }

  private static List<Long> commonTypes(Panel latest, String proposal) {
    return List.of(
        latest.count(PROPOSAL_LENGTHS.key(proposal, "callable_common_types")),
        latest.count(PROPOSAL_LENGTHS.key(proposal, "protocol_common_types")));
  }

  static Section async(Panel latest) {
    return new Section(
        "Async",
        new Paragraph(
            "A type is async if it returns `Awaitable` or `Coroutine`, or if its `__call__` is an"
                + " `async def`."),
        new ShareTable(latest, "Population")
            .share()
            .figure("async_annotations")
            .figure("async_protocols")
            .build("async", "Async types"));
  }

  static Section typeForms(Panel latest) {
    ShareTable table = new ShareTable(latest, "Rank", "Name").share();
    List<String> names = latest.ranking(TYPE_FORMS, "uses");
    Paragraph verdict = new Paragraph("`Callable` is not used as a type.");
    int rank = 0;
    long previous = -1;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      long uses = latest.count(TYPE_FORMS.key("uses", name));
      rank = uses == previous ? rank : i + 1;
      previous = uses;
      if (name.equals("Callable")) {
        verdict =
            new Paragraph(
                "`Callable` has rank {} among the {} type forms in use: names of `typing` and"
                    + " `collections.abc`, builtin generics, and `|`.",
                new Count(rank),
                new Count(names.size()));
      }
      if (i < RANKS_SHOWN || name.equals("Callable")) {
        table.row(
            List.of(new Count(rank), Prose.code(name)), ShareTable.measures(name, "type_forms"));
      }
    }
    return new Section(
        "Callable among type forms", verdict, table.build("type_forms", "Uses of type forms"));
  }
}
