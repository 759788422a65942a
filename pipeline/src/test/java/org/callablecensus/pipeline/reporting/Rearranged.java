package org.callablecensus.pipeline.reporting;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.QueryFormat;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.Results;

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

  private Rearranged() {}

  static Report report(List<Entry> entries, Path folder) throws Exception {
    Path sample = Corpus.SAMPLE.result();
    JsonObject run =
        JsonParser.parseString(Files.readString(sample.resolve("run.json"))).getAsJsonObject();
    try (Results results = Results.open(List.of(sample))) {
      String values = entries.stream().map(Entry::sql).collect(joining(", "));
      query(results, "CREATE TABLE entries (who, tag, day, original) AS VALUES " + values);
      for (String table : List.copyOf(run.getAsJsonObject("tables").keySet())) {
        JsonArray parts = new JsonArray();
        parts.add(copy(results, table, folder));
        run.getAsJsonObject("tables").add(table, parts);
      }
    }
    Files.writeString(folder.resolve("run.json"), run.toString());
    try (Results results = Results.open(List.of(folder))) {
      return Report.of(results, FileSelection.DEFAULT);
    }
  }

  private static JsonObject copy(Results results, String table, Path folder) throws Exception {
    String name = "tables/" + table + "/part.parquet";
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    String rows =
        "SELECT t.* REPLACE (who AS repository, day AS as_of%s) FROM %s AS t"
                .formatted(table.equals("snapshots") ? ", tag AS label" : "", table)
            + " JOIN entries ON original = repository || ' ' || year(as_of)";
    query(results, "COPY (%s) TO '%s'".formatted(rows, file.toString().replace("'", "''")));
    JsonObject part =
        JsonParser.parseString(query(results, "SELECT count(*) AS rows FROM (" + rows + ")"))
            .getAsJsonObject();
    part.addProperty("file", name);
    part.addProperty("bytes", Files.size(file));
    return part;
  }

  private static String query(Results results, String sql) throws Exception {
    StringWriter out = new StringWriter();
    results.query(sql, QueryFormat.JSONL, out);
    return out.toString();
  }
}
