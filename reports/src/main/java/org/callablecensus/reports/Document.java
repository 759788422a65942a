package org.callablecensus.reports;

import java.util.List;
import java.util.Locale;

/** The report, before it has a format. */
record Document(String title, List<Prose> findings, List<Section> sections) {
  record Section(String title, List<Block> blocks) {
    Section(String title, Block... blocks) {
      this(title, List.of(blocks));
    }
  }

  sealed interface Block {}

  record Paragraph(Prose prose) implements Block {
    Paragraph(String template, Cell... values) {
      this(Prose.of(template, values));
    }
  }

  /** A shell command, one line for each element. */
  record Listing(List<String> lines) implements Block {}

  /** The ids of a table and of its columns are its keys in CSV and JSON, and must not change. */
  record Table(String id, String caption, List<Column> columns, List<List<Cell>> rows)
      implements Block {

    boolean isNumeric(int column) {
      return rows.stream().anyMatch(row -> !(row.get(column) instanceof Prose));
    }

    List<String> headers() {
      return columns.stream().map(Column::title).toList();
    }
  }

  record Column(String id, String title) {
    Column(String title) {
      this(title.toLowerCase(Locale.ROOT).replace(' ', '_'), title);
    }

    static List<Column> named(String... titles) {
      return List.of(titles).stream().map(Column::new).toList();
    }
  }

  List<Table> tables() {
    return sections.stream()
        .flatMap(section -> section.blocks.stream())
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .toList();
  }
}
