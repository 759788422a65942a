package org.callablecensus.reports.document;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.callablecensus.reports.text.Printable;

/** The content of a report, which each format lays out in its own way. */
public record Document(String title, List<Prose> findings, List<Section> sections) {
  /** The title of the section with which the appendix starts. */
  public static final String APPENDIX = "Appendix";

  /** A section's anchor is its address in Markdown and HTML, and must not change. */
  public record Section(String title, String anchor, List<Block> blocks) {
    public Section(String title, List<Block> blocks) {
      this(title, "section-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'), blocks);
    }

    public Section(String title, Block... blocks) {
      this(title, List.of(blocks));
    }

    public Section withBlocks(List<Block> others) {
      return new Section(title, anchor, others);
    }

    public List<Table> tables() {
      return blocks.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
    }
  }

  /** A paragraph, a listing or a table. */
  public sealed interface Block {}

  public record Paragraph(Prose prose) implements Block {
    public Paragraph(String template, Cell... values) {
      this(Prose.of(template, values));
    }
  }

  /** A block of code or of shell commands, as its lines. */
  public record Listing(List<String> lines) implements Block {
    public Listing {
      lines = lines.stream().map(Printable::line).toList();
    }
  }

  /**
   * A table. Its id and the ids of its columns are keys in CSV and JSON, so they must never change.
   */
  public record Table(String id, String caption, List<Column> columns, List<List<Cell>> rows)
      implements Block {

    public String anchor() {
      return "report-" + id;
    }

    public boolean isNumeric(int column) {
      return rows.stream().anyMatch(row -> !(row.get(column) instanceof Prose));
    }

    /** The same table without the columns that have these ids. */
    public Table without(Set<String> ids) {
      List<Integer> kept =
          IntStream.range(0, columns.size())
              .filter(i -> !ids.contains(columns.get(i).id()))
              .boxed()
              .toList();
      return new Table(
          id,
          caption,
          kept.stream().map(columns::get).toList(),
          rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    public List<String> headers() {
      return columns.stream().map(Column::title).toList();
    }
  }

  public record Column(String id, String title) {
    public Column(String title) {
      this(title.toLowerCase(Locale.ROOT).replace(' ', '_'), title);
    }

    public static List<Column> named(String... titles) {
      return List.of(titles).stream().map(Column::new).toList();
    }
  }

  public List<Table> tables() {
    return sections.stream().flatMap(section -> section.tables().stream()).toList();
  }
}
