package org.callablecensus.reports.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Listing;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Json;

/** Writes the report as JSON: its findings, its tables by key, and the text of each section. */
public final class JsonReport {
  record Whole(
      String title,
      List<String> findings,
      Map<String, Rows> tables,
      Map<String, List<String>> notes) {}

  record Rows(String caption, List<Map<String, Object>> rows) {}

  private JsonReport() {}

  public static String render(Document document) {
    Map<String, List<String>> notes = new LinkedHashMap<>();
    document.sections().forEach(section -> notes.put(section.title(), notes(section)));
    List<String> findings = document.findings().stream().map(Prose::plain).toList();
    return Json.indented(new Whole(document.title(), findings, byId(document.tables()), notes))
        + "\n";
  }

  public static String render(String title, List<Table> tables) {
    return Json.indented(new Whole(title, List.of(), byId(tables), Map.of())) + "\n";
  }

  private static Map<String, Rows> byId(List<Table> tables) {
    Map<String, Rows> byId = new LinkedHashMap<>();
    tables.forEach(table -> byId.put(table.id(), table(table)));
    return byId;
  }

  private static Rows table(Table table) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (List<Cell> cells : table.rows()) {
      Map<String, Object> row = new LinkedHashMap<>();
      for (int i = 0; i < cells.size(); i++) {
        row.put(table.columns().get(i).id(), CellFields.of(cells.get(i)));
      }
      rows.add(row);
    }
    return new Rows(table.caption(), rows);
  }

  private static List<String> notes(Section section) {
    List<String> notes = new ArrayList<>();
    for (Block block : section.blocks()) {
      if (block instanceof Paragraph paragraph) {
        notes.add(paragraph.prose().plain());
      } else if (block instanceof Listing listing) {
        notes.add(String.join("\n", listing.lines()));
      }
    }
    return notes;
  }
}
