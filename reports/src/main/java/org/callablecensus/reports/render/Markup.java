package org.callablecensus.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;

/**
 * Writes a document in a markup language, whose syntax a subclass supplies. Every character of text
 * reaches the output through {@link #text}, {@link #code}, {@link #link} or {@link #listing}, and
 * those escape it.
 */
public abstract class Markup {
  abstract String text(String text);

  abstract String code(String code);

  /**
   * Writes a link. The URL needs no escaping: it is ours or a permalink, so it holds only letters,
   * digits and {@code :/._-%#}.
   */
  abstract String link(String text, String url);

  /** Writes the target that a {@link #reference} leads to, before a heading or a table. */
  abstract String anchor(String name);

  abstract String reference(String text, String anchor);

  abstract String bullets(List<String> markedUp);

  abstract String title(String title);

  abstract String heading(String title);

  abstract String listing(List<String> lines);

  /** Lays out a table whose cells are already marked up. */
  abstract String table(Table table, List<List<String>> rows);

  String paragraph(String markedUp) {
    return markedUp + "\n";
  }

  String anchor(Table table) {
    return anchor(table.anchor());
  }

  String opening() {
    return "";
  }

  String closing() {
    return "";
  }

  /** Writes tables without the report around them, to be pasted into another document. */
  public final String render(List<Table> tables) {
    return render(null, tables);
  }

  /** Writes blocks with no heading but the title, if there is one. */
  public final String render(@Nullable String title, List<? extends Block> blocks) {
    String start = opening() + (title == null ? "" : title(title) + "\n");
    return blocks.stream().map(this::block).collect(joining("\n", start, closing()));
  }

  /**
   * Writes a whole report, with its table of contents after the first section. An appendix lists
   * its own sections.
   */
  public final String render(Document document) {
    StringBuilder out = new StringBuilder(opening() + title(document.title()));
    for (Prose finding : document.findings()) {
      out.append('\n').append(paragraph(inline(finding)));
    }
    List<Section> sections = document.sections();
    int appendix = sections.stream().map(Section::title).toList().indexOf(Document.APPENDIX);
    int bodyEnd = appendix < 0 ? sections.size() : appendix + 1;
    for (int i = 0; i < sections.size(); i++) {
      if (i == 1) {
        out.append('\n').append(heading("Contents"));
        out.append('\n').append(contents(sections.subList(1, bodyEnd)));
      } else if (i == bodyEnd) {
        out.append('\n').append(contents(sections.subList(bodyEnd, sections.size())));
      }
      Section section = sections.get(i);
      out.append('\n').append(anchor(section.anchor())).append(heading(section.title()));
      for (Block block : section.blocks()) {
        out.append('\n').append(block instanceof Table table ? anchor(table) : "");
        out.append(block(block));
      }
    }
    return out.append(closing()).toString();
  }

  private String contents(List<Section> sections) {
    List<String> items = new ArrayList<>();
    for (Section section : sections) {
      String keys =
          section.tables().stream()
              .map(table -> reference(table.id(), table.anchor()))
              .collect(joining(", "));
      String title = reference(section.title(), section.anchor());
      items.add(keys.isEmpty() ? title : title + " (" + keys + ")");
    }
    Prose note =
        Prose.of(
            "The names in parentheses are the keys of the tables, for `--table`, JSON and CSV.");
    return paragraph(inline(note)) + "\n" + bullets(items);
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
      return paragraph(inline(Prose.text(table.caption().replaceFirst("\\.$", "") + ": none.")));
    }
    return table(
        table, table.rows().stream().map(row -> row.stream().map(this::inline).toList()).toList());
  }
}
