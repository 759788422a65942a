package org.callablecensus.pipeline.corpus.lists;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.callablecensus.pipeline.corpus.lists.ProjectList.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table as spreadsheets save it: with commas, semicolons, tabs or bars, with titles above
 * the headings, and with empty rows or a total below.
 */
final class TableList {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int LINES_SEARCHED_FOR_HEADINGS = 30;

  private record Row(Place place, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
  }

  private TableList() {}

  /**
   * Reads the text if it has headings or the file is named like a table, and tells whether it did.
   */
  static boolean readIfTable(Path file, String text, ProjectList list) {
    List<String> lines = text.lines().toList();
    List<String> top = lines.subList(0, Math.min(lines.size(), LINES_SEARCHED_FOR_HEADINGS));
    boolean namedLikeTable = file.toString().matches("(?is).*\\.[ct]sv");
    // A title may be the one word "Packages", so headings over several columns come first.
    for (int columns : namedLikeTable ? List.of(2, 1) : List.of(2)) {
      for (int line = 0; line < top.size(); line++) {
        Character delimiter = delimiterOfHeadings(top.get(line), columns);
        if (delimiter != null && (columns > 1 || !hasNameAbove(top, line))) {
          readUnderHeadings(rows(file, lines, line, delimiter), list);
          return true;
        }
      }
    }
    if (namedLikeTable) {
      String first = lines.stream().filter(line -> !isNote(line)).findFirst().orElse("");
      // A comma may also group the digits of a number, so the other delimiters come first.
      char delimiter =
          DELIMITERS.stream()
              .filter(mark -> first.indexOf(mark) >= 0)
              .reduce(',', (one, later) -> later);
      rows(file, lines, 0, delimiter).forEach(row -> readWithoutHeadings(row, list));
    }
    return namedLikeTable;
  }

  private static @Nullable Character delimiterOfHeadings(String line, int leastColumns) {
    for (char delimiter : DELIMITERS) {
      List<String> cells = List.of(line.replaceAll("[\"']", "").split("\\" + delimiter, -1));
      int project = Headings.project(cells);
      boolean isRequirement = line.matches(".*[=<>].*");
      if (project >= 0
          && !isRequirement
          && cells.size() >= leastColumns
          && (!isNote(line) || Headings.downloads(cells) >= 0)) {
        return delimiter;
      }
    }
    return null;
  }

  /** In a single column, a word such as "project" below other names is the name of a package. */
  private static boolean hasNameAbove(List<String> lines, int line) {
    return line > 0 && lines.get(line - 1).matches("\"?[a-z0-9_.-]+\"?");
  }

  /** An error of a spreadsheet, such as #N/A or ####, starts a row and is no comment. */
  private static boolean isNote(String line) {
    boolean startsWithError = line.matches("\"?#[A-Z0/#!?]+\"?[,;\t|].*");
    return line.isBlank() || (line.matches("\\s*\"?(#.*|sep=.\"?)") && !startsWithError);
  }

  /** The rows from a line on that hold anything. */
  private static List<Row> rows(Path file, List<String> lines, int first, char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Row> rows = new ArrayList<>();
    Place next = new Place(file, first + 1);
    try (CSVParser parser =
        CSVParser.parse(String.join("\n", lines.subList(first, lines.size())), format)) {
      for (CSVRecord record : parser) {
        Row row = new Row(next, record.stream().map(TableList::plain).toList());
        boolean isHeadings = rows.isEmpty() && Headings.project(row.cells) >= 0;
        if (isHeadings || (!row.filled().isEmpty() && !isNote(lines.get(next.line() - 1)))) {
          rows.add(row);
        }
        next = new Place(file, first + 1 + (int) parser.getCurrentLineNumber());
      }
    } catch (IOException | UncheckedIOException e) {
      throw next.mistake("a quotation mark in this row is not closed where its cell ends");
    }
    return rows;
  }

  /** A cell without the marks by which a spreadsheet keeps it from being read as a number. */
  private static String plain(String cell) {
    return ProjectList.trim(cell).replaceFirst("^(?:=\"(.*)\"|'(.*?)'?)$", "$1$2");
  }

  private static void readUnderHeadings(List<Row> rows, ProjectList list) {
    List<String> headings = rows.get(0).cells;
    int project = Headings.project(headings);
    int downloads = Headings.downloads(headings);
    for (int i = 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.cells.equals(headings)) {
        continue; // Two lists were pasted together.
      }
      if (i == rows.size() - 1 && row.filled().stream().anyMatch(TableList::isTotal)) {
        list.warn(row.place, "this row looks like a total, so it is left out");
      } else if (row.cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw row.place.mistake("this row has more cells than there are headings");
      } else if (row.cell(project).isEmpty()) {
        throw row.place.mistake("this row has nothing under '" + headings.get(project) + "'");
      } else {
        list.add(row.place, row.cell(project), downloads < 0 ? null : row.cell(downloads));
      }
    }
  }

  private static boolean isTotal(String cell) {
    return cell.matches("(Grand )?(Total|TOTAL|Sum|SUM)s?:?");
  }

  private static void readWithoutHeadings(Row row, ProjectList list) {
    List<String> names =
        row.filled().stream()
            .filter(
                cell -> cell.matches("(?s).*[A-Za-z].*") && !cell.matches("[\\d.,]+[eE]\\+\\d+"))
            .toList();
    if (names.size() != 1) {
      throw row.place.mistake(
          "it is not clear which cell names the package; give that column the heading 'project'");
    }
    list.add(row.place, names.get(0), null);
  }
}
