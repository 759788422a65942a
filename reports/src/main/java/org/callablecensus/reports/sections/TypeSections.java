package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CATEGORIES;
import static org.callablecensus.reports.counts.Query.FORMS;
import static org.callablecensus.reports.counts.Query.PROPOSAL_COVERAGE;
import static org.callablecensus.reports.counts.Query.PROPOSAL_LENGTHS;
import static org.callablecensus.reports.counts.Query.PROTOCOL_FEATURES;
import static org.callablecensus.reports.counts.Query.SIZES;
import static org.callablecensus.reports.counts.Query.TYPE_FORMS;

import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/** The sections about the types that people write. */
final class TypeSections {
  private static final int RANKS_SHOWN = 12;

  private TypeSections() {}

  static Section categories(Panel latest) {
    ShareTable table = new ShareTable(latest, "Population", "Category").share();
    for (Label population : Catalogue.words("populations")) {
      for (Label category : Catalogue.words("categories")) {
        table.row(
            List.of(population.prose(), category.prose()),
            CATEGORIES.share(population.id(), category.id()));
      }
    }
    return new Section(
        "The three categories",
        new Paragraph(
            "Shorthand means required positional parameters, or no constraint. ParamSpec or *Ts means"
                + " passing on another function's parameters. Complex means names, defaults,"
                + " overloads or anything else that the arrow of PEP 677 cannot spell."),
        new Paragraph(
            "Annotations are the valid places where `Callable` is written as a type, nested ones"
                + " included. Protocols are those that define `__call__`. Callbacks are the"
                + " parameters, variables, elements and results that have evidence of a category,"
                + " counted by use,"
                + " and calls are the places that call them; both leave out classes and"
                + " lookups. What overloads, branches or a stub repeat counts once, except among"
                + " annotations."),
        table.build("categories", "Shares of the three categories"));
  }

  static Section forms(Panel latest) {
    ShareTable table = new ShareTable(latest, "Form").share();
    for (List<Label> forms : List.of(Catalogue.words("arities"), Catalogue.words("other_forms"))) {
      forms.forEach(form -> table.row(form.text(), FORMS.share("annotations", form.id())));
    }
    table.row("Loose: `...` and bare together", FORMS.share("annotations", "loose"));
    return new Section(
        "Forms of Callable",
        new Paragraph(
            "Invalid forms, such as `Callable[int, R]`, are no part of any share. The files that"
                + " count have {}.",
            new Count(latest.count(SIZES.key("annotations", "invalid")))),
        table.build("forms", "Annotations by number of parameters and by form"));
  }

  static Section protocols(Panel latest) {
    ShareTable features = new ShareTable(latest, "Feature").share();
    for (Label feature : Catalogue.words("features")) {
      features.row(feature.text(), PROTOCOL_FEATURES.share("protocols", feature.id()));
    }
    ShareTable use =
        new ShareTable(latest, "Finding")
            .share()
            .row("A call passes a name or leaves out a default", ofComplex("power_used"))
            .row("It is called, but never so", ofComplex("power_unused"))
            .row("No call of it is seen", ofComplex("never_called"))
            .row("Whatever its calls, names are its only feature", ofComplex("only_named"));
    return new Section(
        "Callback protocols",
        new Paragraph("A protocol counts under every feature that it uses."),
        features.build("protocol_features", "Features of callback protocols"),
        new Paragraph(
            "A `def` must name its parameters, so a protocol can be complex without its author"
                + " wanting names. Its calls tell the two apart, where the repository has any."),
        use.build("protocol_use", "Complex protocols by what their calls use"));
  }

  static Section proposals(Panel latest, Map<String, Prose> descriptions) {
    ShareTable coverage =
        new ShareTable(latest, "Proposal", "Syntax").share("Callables").share("Protocols");
    ShareTable length = new ShareTable(latest, "Proposal").share("Callables").share("Protocols");
    for (Map.Entry<String, Prose> proposal : descriptions.entrySet()) {
      String id = proposal.getKey();
      coverage.row(
          List.of(Prose.code(id), proposal.getValue()),
          PROPOSAL_COVERAGE.share(id, "callable_spelled", "callable"),
          PROPOSAL_COVERAGE.share(id, "protocol_spelled", "protocol"));
      length.row(
          List.of(Prose.code(id)),
          PROPOSAL_LENGTHS.share(id, "callable_characters", "callable_today"),
          PROPOSAL_LENGTHS.share(id, "protocol_characters", "protocol_today"));
    }
    return new Section(
        "Proposals",
        new Paragraph("A nested `Callable` is spelled, and counted, as part of the outermost one."),
        coverage.build("proposal_coverage", "Types that each proposal can spell"),
        new Paragraph(
            "Length is characters in the proposal over characters in today's spelling, `Callable`"
                + " or a protocol class, summed over the types that both can spell. Below 100% is"
                + " shorter. Proposals that spell different types are measured on different types."),
        length.build("proposal_lengths", "Length against today's spelling"),
        commonLengths(latest));
  }

  /**
   * In merged results, a proposal from a file may be missing from some snapshots. It has no row.
   */
  private static Table commonLengths(Panel latest) {
    ShareTable table = new ShareTable(latest, "Proposal").share("Callables").share("Protocols");
    List<Long> all = commonTypes(latest, "protocol");
    for (Label proposal : ProposalDescriptions.labels(latest.keys())) {
      String id = proposal.id();
      if (commonTypes(latest, id).equals(all)) {
        table.row(
            List.of(Prose.code(id)),
            PROPOSAL_LENGTHS.share(id, "callable_common_characters", "callable_common_today"),
            PROPOSAL_LENGTHS.share(id, "protocol_common_characters", "protocol_common_today"));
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
            .row("Annotations", FORMS.share("annotations", "async"))
            .row("Protocols", PROTOCOL_FEATURES.share("protocols", "async"))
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
        table.row(List.of(new Count(rank), Prose.code(name)), TYPE_FORMS.share("uses", name));
      }
    }
    return new Section(
        "Callable among type forms", verdict, table.build("type_forms", "Uses of type forms"));
  }

  private static Measure ofComplex(String item) {
    return PROTOCOL_FEATURES.share("protocols", item, "complex");
  }
}
