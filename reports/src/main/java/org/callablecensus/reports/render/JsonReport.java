package org.callablecensus.reports.render;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Listing;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;

/** The report for programs: findings, tables by id, and the text of each section. */
public final class JsonReport {
  private JsonReport() {}

  public static String render(Document document) {
    JsonObject report = new JsonObject();
    report.addProperty("title", document.title());
    JsonArray findings = new JsonArray();
    document.findings().forEach(finding -> findings.add(finding.plain()));
    report.add("findings", findings);
    JsonObject tables = new JsonObject();
    document.tables().forEach(table -> tables.add(table.id(), table(table)));
    report.add("tables", tables);
    JsonObject notes = new JsonObject();
    document.sections().forEach(section -> notes.add(section.title(), notes(section)));
    report.add("notes", notes);
    return new GsonBuilder().setPrettyPrinting().create().toJson(report) + "\n";
  }

  private static JsonObject table(Table table) {
    JsonArray rows = new JsonArray();
    for (List<Cell> cells : table.rows()) {
      JsonObject row = new JsonObject();
      for (int i = 0; i < cells.size(); i++) {
        row.add(table.columns().get(i).id(), CellFields.of(cells.get(i)));
      }
      rows.add(row);
    }
    JsonObject json = new JsonObject();
    json.addProperty("caption", table.caption());
    json.add("rows", rows);
    return json;
  }

  private static JsonArray notes(Section section) {
    JsonArray notes = new JsonArray();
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
