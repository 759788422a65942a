package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.SIZES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/**
 * Writes "not counted" in place of the figures that an older method did not record, so that nobody
 * reads them as zero. Unless a version is given, the figure dates from method 3.
 */
final class NotCounted {
  static final Key COUNTED = SIZES.key("method", "3");
  static final Prose CELL = Prose.text("not counted");

  private NotCounted() {}

  static boolean isAll(Panel panel) {
    return panel.size() > 0 && panel.count(COUNTED) == 0;
  }

  /** A section whose tables are marked, and which says how many repositories lack them. */
  static Section section(Panel latest, String title, List<Block> blocks) {
    return section(latest, 3, title, blocks);
  }

  static Section section(Panel latest, int sinceMethod, String title, List<Block> blocks) {
    long older = latest.size() - latest.countedSince(sinceMethod);
    List<Block> marked = new ArrayList<>();
    if (older > 0) {
      marked.add(
          new Paragraph(
              "This is not counted in {} of the {}, which an older method read.",
              new Count(older),
              Prose.text(Numbers.count(latest.size(), "repository", "repositories"))));
    }
    blocks.forEach(
        block ->
            marked.add(block instanceof Table table ? table(latest, sinceMethod, table) : block));
    return new Section(title, marked);
  }

  /** Marks a table. If only some repositories lack its figures, its caption says so. */
  static Table table(Panel latest, Table table) {
    return table(latest, 3, table);
  }

  static Table table(Panel latest, int sinceMethod, Table table) {
    long older = latest.size() - latest.countedSince(sinceMethod);
    if (older == 0) {
      return table;
    } else if (older == latest.size()) {
      return blank(table);
    }
    String without =
        ", without " + Numbers.count(older, "repository", "repositories") + " of an older method";
    return new Table(table.id(), table.caption() + without, table.columns(), table.rows());
  }

  /**
   * Marks a table if any repository lacks its figures. Use this where older results add to the
   * denominator, and so would lower every share.
   */
  static Table unlessAllHaveIt(Panel latest, Table table) {
    return latest.count(COUNTED) == latest.size() ? table : blank(table);
  }

  private static Table blank(Table table) {
    List<List<Cell>> rows =
        table.rows().isEmpty()
            ? List.of(Collections.nCopies(table.columns().size(), CELL))
            : table.rows().stream().map(NotCounted::row).toList();
    return new Table(table.id(), table.caption(), table.columns(), rows);
  }

  static List<Cell> row(List<Cell> cells) {
    return cells.stream().map(cell -> cell instanceof Prose ? cell : CELL).toList();
  }
}
