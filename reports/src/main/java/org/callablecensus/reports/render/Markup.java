package org.callablecensus.reports.render;

import java.util.List;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Listing;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.document.Prose.Span;

/**
 * Walks a document for a markup language. Every character of text reaches the output through {@link
 * #text}, {@link #code}, {@link #link} or {@link #listing}, and those escape it.
 */
public abstract class Markup {
  abstract String text(String text);

  abstract String code(String code);

  /** The URL is ours or a permalink, so it holds only letters, digits and {@code :/._-%#}. */
  abstract String link(String text, String url);

  abstract String opening(String title);

  abstract String heading(String title);

  abstract String listing(List<String> lines);

  /** Lays out a table whose cells are already marked up. */
  abstract String table(Table table, List<List<String>> rows);

  String paragraph(String markedUp) {
    return markedUp + "\n";
  }

  String closing() {
    return "";
  }

  public final String render(Document document) {
    StringBuilder out = new StringBuilder(opening(document.title()));
    for (Prose finding : document.findings()) {
      out.append('\n').append(paragraph(inline(finding)));
    }
    for (Section section : document.sections()) {
      out.append('\n').append(heading(section.title()));
      for (Block block : section.blocks()) {
        out.append('\n').append(block(block));
      }
    }
    return out.append(closing()).toString();
  }

  String inline(Cell cell) {
    if (!(cell instanceof Prose prose)) {
      return text(cell.plain());
    }
    StringBuilder out = new StringBuilder();
    for (Span span : prose.spans()) {
      if (span.url() != null) {
        out.append(link(span.text(), span.url()));
      } else {
        out.append(span.isCode() ? code(span.text()) : text(span.text()));
      }
    }
    return out.toString();
  }

  private String block(Block block) {
    if (block instanceof Paragraph paragraph) {
      return paragraph(inline(paragraph.prose()));
    } else if (block instanceof Listing listing) {
      return listing(listing.lines());
    }
    Table table = (Table) block;
    if (table.rows().isEmpty()) {
      return paragraph(text(table.caption() + ": none."));
    }
    return table(
        table, table.rows().stream().map(row -> row.stream().map(this::inline).toList()).toList());
  }
}
