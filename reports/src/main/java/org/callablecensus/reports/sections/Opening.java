package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.catalogue.Sentences;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** The table and the few sentences with which the report and the terminal summary open. */
final class Opening {
  static final Figure WRITTEN = Catalogue.figure("written");
  static final Figure NEEDED = Catalogue.figure("needed");

  /** The two columns of the table. */
  static final List<Figure> HEADLINES = List.of(WRITTEN, NEEDED);

  /** The item under which the types and callbacks of unknown need count. */
  static final String UNKNOWN = "no_evidence";

  /** Fills a cell of the row "Unknown" in a column that has no such part. */
  static final Fraction NO_SHARE = new Fraction(0, 0, null);

  private Opening() {}

  static Section section(Counts counts, Dominance dominance) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(table(counts.latest()));
    blocks.add(new Paragraph(Prose.sentences(explanation(counts.latest()))));
    dominance.headlineWarnings().forEach(warning -> blocks.add(new Paragraph(warning)));
    blocks.add(
        new Paragraph(
            "Quote \"As written\" to say how much of today's annotations a syntax could spell. Quote"
                + " \"As needed\" to say what it would have to spell if every callback had a precise"
                + " type. Name the corpus and the date too: `census report --table needed_types`"
                + " prints this table with both."));
    return new Section("What to quote", blocks);
  }

  static List<Prose> explanation(Panel latest) {
    return WRITTEN.total(latest) == 0
        ? List.of(Catalogue.question("coverage").answerFor(latest))
        : Sentences.fill(Catalogue.opening().sentences(), latest);
  }

  /**
   * The two ends of a part's range: its share if no unknown need is of that part, and if all are.
   */
  static List<Cell> range(Panel latest, Figure figure, String part) {
    if (part.equals(UNKNOWN)) {
      return List.of(NO_SHARE, NO_SHARE);
    }
    Measure least = figure.measure(part);
    List<Key> most = new ArrayList<>(least.numerator());
    most.addAll(figure.measure(UNKNOWN).numerator());
    return List.of(
        latest.withInterval(least), latest.withInterval(new Measure(most, least.denominator())));
  }

  private static Table table(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label need : NEEDED.labels()) {
      List<Cell> row = new ArrayList<>(List.of(need.prose()));
      row.add(need.id().equals(UNKNOWN) ? NO_SHARE : WRITTEN.withInterval(latest, need.id()));
      row.add(NEEDED.withInterval(latest, need.id()));
      row.add(Prose.code(need.example()));
      row.addAll(range(latest, NEEDED, need.id()));
      rows.add(row);
    }
    List<Column> columns =
        List.of(
            new Column("Category"),
            new Column("as_written", WRITTEN.title()),
            new Column("as_needed", NEEDED.title()),
            new Column("Example"),
            new Column("at_least", "As needed, at least"),
            new Column("at_most", "As needed, at most"));
    return new Table("needed_types", "Callable types, as written and as needed", columns, rows);
  }
}
