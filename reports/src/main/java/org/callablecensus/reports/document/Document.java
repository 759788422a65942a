package org.callablecensus.reports.document;

import java.util.List;
import java.util.Locale;

/** The report, before it has a format. */
public record Document(String title, List<Prose> findings, List<Section> sections) {
  public record Section(String title, List<Block> blocks) {
    public Section(String title, Block... blocks) {
      this(title, List.of(blocks));
    }

    public String anchor() {
      return "section-" + title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    public List<Table> tables() {
      return blocks.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
    }
  }

  public sealed interface Block {}

  public record Paragraph(Prose prose) implements Block {
    public Paragraph(String template, Cell... values) {
      this(Prose.of(template, values));
    }
  }

  /** A shell command, one line for each element. */
  public record Listing(List<String> lines) implements Block {}

  /** The ids of a table and of its columns are its keys in CSV and JSON, and must not change. */
  public record Table(String id, String caption, List<Column> columns, List<List<Cell>> rows)
      implements Block {

    public String anchor() {
      return "report-" + id;
    }

    public boolean isNumeric(int column) {
      return rows.stream().anyMatch(row -> !(row.get(column) instanceof Prose));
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
