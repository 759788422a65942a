package org.callablecensus.reports.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Csv;

/** Writes all of a report's tables as one CSV file, with a row for each cell. */
public final class CsvReport {
  private CsvReport() {}

  public static String render(List<Table> tables, boolean withCaptions) {
    StringBuilder out = new StringBuilder("table,row,label,column,");
    out.append(String.join(",", CellFields.NAMES)).append(withCaptions ? ",caption\n" : "\n");
    for (Table table : tables) {
      String end = withCaptions ? "," + Csv.text(table.caption()) + "\n" : "\n";
      for (int row = 0; row < table.rows().size(); row++) {
        List<Cell> cells = table.rows().get(row);
        String start = table.id() + "," + (row + 1) + "," + Csv.text(label(cells)) + ",";
        for (int column = 0; column < cells.size(); column++) {
          out.append(start).append(table.columns().get(column).id());
          appendFields(out, CellFields.of(cells.get(column)));
          out.append(end);
        }
      }
    }
    return out.toString();
  }

  private static void appendFields(StringBuilder out, Map<String, Object> fields) {
    for (String name : CellFields.NAMES) {
      Object field = fields.getOrDefault(name, "");
      out.append(',').append(field instanceof String text ? Csv.text(text) : field);
    }
  }

  /** The row's first one or two cells of text, so that a filter can find a figure by name. */
  private static String label(List<Cell> cells) {
    List<String> words = new ArrayList<>();
    for (Cell cell : cells.subList(0, 2)) {
      if (cell instanceof Prose && !cell.plain().isEmpty()) {
        words.add(cell.plain());
      }
    }
    return String.join(" / ", words);
  }
}
