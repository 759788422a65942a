package org.callablecensus.reports.dashboard;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Listing;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** Shortens what grows with the corpus, for the report that stands below the dashboard. */
final class Abridgement {
  /** The most rows of a table, blocks of a section, or lines of a command that are kept. */
  private static final int MOST = 200;

  private Abridgement() {}

  static Document of(Document document) {
    return new Document(
        document.title(),
        document.findings(),
        document.sections().stream().map(Abridgement::section).toList());
  }

  private static Section section(Section section) {
    List<Block> blocks = new ArrayList<>();
    for (Block block : first(section.blocks())) {
      if (block instanceof Table table && table.rows().size() > MOST) {
        blocks.add(new Table(table.id(), table.caption(), table.columns(), first(table.rows())));
        blocks.add(leftOut(table.rows(), "rows"));
      } else if (block instanceof Listing listing && listing.lines().size() > MOST) {
        blocks.add(new Listing(first(listing.lines())));
        blocks.add(leftOut(listing.lines(), "lines"));
      } else {
        blocks.add(block);
      }
    }
    if (section.blocks().size() > MOST) {
      blocks.add(leftOut(section.blocks(), "paragraphs"));
    }
    return section.withBlocks(blocks);
  }

  private static <T> List<T> first(List<T> all) {
    return all.subList(0, Math.min(all.size(), MOST));
  }

  private static Paragraph leftOut(List<?> all, String things) {
    return new Paragraph(
        "These are the first {} of {} {}. The report's other formats have them all.",
        new Count(MOST),
        new Count(all.size()),
        Prose.text(things));
  }
}
