package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.HINDSIGHT;
import static org.callablecensus.reports.counts.Query.OUTCOMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Change;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** The sections on callbacks that got a better type, and on how well that type was inferred. */
public final class ChangeSections {
  private static final int EXAMPLES_SHOWN = 12;

  /** The outcomes that are a precise type of some sort. */
  private static final List<Label> TYPED = Catalogue.words("outcomes").subList(0, 3);

  private ChangeSections() {}

  /** The two sections, or none if no repository has several snapshots. */
  static List<Section> of(Counts counts) {
    return counts.hasHistory() ? List.of(changes(counts), hindsight(counts)) : List.of();
  }

  /** How many loose or unannotated callbacks have got a precise type. */
  private static long typed(Panel panel) {
    return TYPED.stream().mapToLong(outcome -> became(panel, outcome.id())).sum();
  }

  /** One side of a change in a few words, such as "Loose, inferred as shorthand". */
  public static String describe(Change.Side side) {
    String declared = Catalogue.word("outcomes", side.declared()).prose().plain();
    String category = side.category();
    if (category == null) {
      return declared;
    }
    String words = Catalogue.word("categories", category).inSentence().plain();
    return declared + (side.evidence().equals("annotation") ? ": " : ", inferred as ") + words;
  }

  private static long became(Panel panel, String outcome) {
    return panel.count(
        List.of(OUTCOMES.key("loose", outcome), OUTCOMES.key("unannotated", outcome)));
  }

  private static Section changes(Counts counts) {
    Panel latest = counts.latest();
    List<List<Cell>> rows = new ArrayList<>();
    for (Label outcome : Catalogue.words("outcomes")) {
      rows.add(
          List.of(
              outcome.prose(),
              Catalogue.figure("loose_outcomes").withInterval(latest, outcome.id()),
              Catalogue.figure("unannotated_outcomes").withInterval(latest, outcome.id())));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "A change is a parameter or variable that two successive snapshots declare differently."
                + " These are the changes of loose and unannotated callbacks, classes aside, over"
                + " the whole history. An unannotated callback is known only if it is called."));
    CorpusDescription.trendCaveats(counts).forEach(caveat -> blocks.add(new Paragraph(caveat)));
    blocks.add(
        new Table(
            "changes", "Changes by outcome", Column.named("Became", "Loose", "Unannotated"), rows));
    blocks.add(overTime(counts.history()));
    blocks.add(
        examples(
            "example_changes",
            "Some changes, before and after",
            counts,
            change -> TYPED.stream().anyMatch(typed -> typed.id().equals(change.outcome()))));
    return new Section("What became of loose and unannotated callbacks", blocks);
  }

  private static Table overTime(Trend history) {
    List<List<Cell>> rows = new ArrayList<>();
    long[] soFar = new long[TYPED.size() + 1];
    history
        .timeline()
        .forEach(
            (day, panel) -> {
              long[] before = soFar.clone();
              Arrays.setAll(
                  soFar,
                  i ->
                      i < TYPED.size()
                          ? became(panel, TYPED.get(i).id())
                          : became(panel, Key.ALL) - typed(panel));
              if (!Arrays.equals(before, soFar)) {
                List<Cell> row = new ArrayList<>(List.of(Prose.text(day)));
                for (int i = 0; i < soFar.length; i++) {
                  row.add(new Count(soFar[i] - before[i]));
                }
                rows.add(row);
              }
            });
    return new Table(
        "changes_over_time",
        "Changes by the date of the trend at which they first show",
        Stream.of(
                Stream.of(new Column("Date")),
                TYPED.stream().map(Label::column),
                Stream.of(new Column("Other")))
            .flatMap(columns -> columns)
            .toList(),
        rows);
  }

  private static Section hindsight(Counts counts) {
    Panel latest = counts.latest();
    List<List<Cell>> byEvidence = new ArrayList<>();
    for (Label evidence : Catalogue.words("inferences")) {
      if (!List.of("unconstrained", "given").contains(evidence.id())
          || latest.count(HINDSIGHT.key(evidence.id(), Key.ALL)) > 0) {
        byEvidence.add(verdicts(latest, evidence.prose(), evidence.id()));
      }
    }
    byEvidence.add(verdicts(latest, Prose.text("Any of these"), "any"));
    List<List<Cell>> byRule =
        Catalogue.words("rules").stream()
            .filter(rule -> latest.count(HINDSIGHT.key("rule_" + rule.id(), Key.ALL)) > 0)
            .map(rule -> verdicts(latest, rule.prose(), "rule_" + rule.id()))
            .toList();
    return new Section(
        "Hindsight",
        new Paragraph(
            "When a loose or unannotated callback later gets a precise type, its author has said"
                + " what it needs. We compare that with the need that we inferred in the snapshot"
                + " before. Callbacks that share a type count once. This is no random sample: the"
                + " code may have changed along with the type, and authors first type what is easy"
                + " to spell."),
        verdictTable(
            "hindsight", "The inferred category against the author's", "Evidence", byEvidence),
        verdictTable(
            "hindsight_rules",
            "The inferred category against the author's, by rule",
            "Rule",
            byRule),
        pairs(latest),
        examples(
            "example_disagreements",
            "Some disagreements",
            counts,
            change -> change.verdict() != null && !change.verdict().equals("same")));
  }

  private static Table verdictTable(
      String id, String caption, String heading, List<List<Cell>> rows) {
    List<Column> columns = new ArrayList<>(Column.named(heading));
    Catalogue.words("verdicts").forEach(verdict -> columns.add(verdict.column()));
    return new Table(id, caption, columns, rows);
  }

  private static List<Cell> verdicts(Panel latest, Prose name, String population) {
    List<Measure> shares =
        Catalogue.words("verdicts").stream().map(v -> HINDSIGHT.share(population, v.id())).toList();
    List<List<Key>> whole = shares.stream().map(Measure::numerator).toList();
    List<Cell> row = new ArrayList<>(List.of(name));
    shares.forEach(
        s -> row.add(latest.withInterval(new Measure(s.numerator(), s.denominator(), whole))));
    return row;
  }

  private static Table pairs(Panel latest) {
    List<Label> inferences = new ArrayList<>(Catalogue.words("categories"));
    inferences.add(new Label("none", "Nothing"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Label evidence : Catalogue.words("evidence")) {
      for (Label inferred : inferences) {
        List<Key> keys =
            Catalogue.words("categories").stream()
                .map(chosen -> HINDSIGHT.key(evidence.id(), Key.cross(inferred.id(), chosen.id())))
                .toList();
        if (latest.count(keys) > 0) {
          List<Cell> row = new ArrayList<>(List.of(evidence.prose(), inferred.prose()));
          keys.forEach(key -> row.add(new Count(latest.count(key))));
          rows.add(row);
        }
      }
    }
    return new Table(
        "hindsight_categories",
        "The category that the author chose, for each that was inferred",
        ShareTable.categoryColumnsAfter("Evidence", "Inferred"),
        rows);
  }

  private static Table examples(String id, String caption, Counts counts, Predicate<Change> test) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Change change : counts.changes().stream().filter(test).limit(EXAMPLES_SHOWN).toList()) {
      rows.add(
          List.of(
              Prose.code(change.callback()),
              Prose.text(describe(change.before())),
              Prose.text(describe(change.after())),
              place(change.before()),
              place(change.after()),
              Prose.code(change.before().annotation()),
              Prose.code(change.after().annotation()),
              Prose.text(change.why()),
              change.shown()));
    }
    return new Table(
        id,
        caption,
        Column.named(
            "Callback",
            "Was",
            "Became",
            "Before",
            "After",
            "Annotation before",
            "Annotation after",
            "Why",
            "Shown by"),
        rows);
  }

  private static Prose place(Change.Side side) {
    String place = side.citation();
    return Prose.of(
        "{} on {}",
        side.url() == null ? Prose.code(place) : Prose.link(place, side.url()),
        Prose.text(side.date()));
  }
}
