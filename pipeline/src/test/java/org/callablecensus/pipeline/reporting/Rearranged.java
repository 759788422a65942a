package org.callablecensus.pipeline.reporting;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.QueryFormat;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.Results;
import org.callablecensus.reports.text.Json;

/** Makes long histories out of the sample's snapshots, much sooner than a run would. */
final class Rearranged {
  /**
   * A snapshot of the repository {@code r<number>}, whose label is {@code l0} or {@code l1}.
   *
   * @param original a snapshot of the sample, such as "courier 2018"
   */
  record Entry(int number, LocalDate date, String original) {
    private String sql() {
      return "('r%s', 'l%s', DATE '%s', '%s')".formatted(number, number % 2, date, original);
    }
  }

  private static final String ORIGIN =
      ", tag AS label, 'https://github.com/org/' || who AS url, 'abcdef0' AS revision";

  private Rearranged() {}

  static Report report(List<Entry> entries, FileSelection files, Path folder) throws Exception {
    Path sample = Corpus.SAMPLE.result();
    JsonNode run = Json.MAPPER.readTree(sample.resolve("run.json").toFile());
    try (Results results = Results.open(List.of(sample))) {
      String values = entries.stream().map(Entry::sql).collect(joining(", "));
      query(results, "CREATE TABLE entries (who, tag, day, original) AS VALUES " + values);
      for (Map.Entry<String, JsonNode> table : run.get("tables").properties()) {
        ((ArrayNode) table.getValue()).removeAll().add(copy(results, table.getKey(), folder));
      }
    }
    Files.writeString(folder.resolve("run.json"), run.toString());
    try (Results results = Results.open(List.of(folder))) {
      return Report.of(results, files);
    }
  }

  private static JsonNode copy(Results results, String table, Path folder) throws Exception {
    String name = "tables/" + table + "/part.parquet";
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    String rows =
        "SELECT t.* REPLACE (who AS repository, day AS as_of%s) FROM %s AS t"
                .formatted(table.equals("snapshots") ? ORIGIN : "", table)
            + " JOIN entries ON original = repository || ' ' || year(as_of)";
    query(results, "COPY (%s) TO '%s'".formatted(rows, file.toString().replace("'", "''")));
    JsonNode part =
        Json.MAPPER.readTree(query(results, "SELECT count(*) AS rows FROM (" + rows + ")"));
    return ((ObjectNode) part).put("file", name).put("bytes", Files.size(file));
  }

  private static String query(Results results, String sql) throws Exception {
    StringWriter out = new StringWriter();
    results.query(sql, QueryFormat.JSONL, out);
    return out.toString();
  }
}
