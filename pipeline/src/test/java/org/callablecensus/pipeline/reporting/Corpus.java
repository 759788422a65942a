package org.callablecensus.pipeline.reporting;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.testing.SharedResult;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.Results;
import org.callablecensus.reports.text.Json;

/** The corpora of these tests. Each goes through {@code census run} once. */
enum Corpus {
  SAMPLE,
  /** Its names, labels, paths and code are markup in one format or another. */
  MARKUP;

  static final List<String> MARKUP_TEXTS =
      List.of(
          "</script><img src=x onerror=alert(1)><!--",
          "=1+1|a\\|b `c` ``d`` *e* _f_ ~~g~~ [h](http://i) j@k.org",
          "- 50% $x$ #1 {y} \\input{z} ^^41 & &amp; -- |sub| ref_ :math:`1`::",
          "\033[2J\u009b \u202e @@data@@ {}");

  private static final Map<Corpus, Report> REPORTS = new EnumMap<>(Corpus.class);

  Path result() throws Exception {
    return shared().folder();
  }

  /** What the run printed. */
  String summary() throws Exception {
    return shared().summary();
  }

  private SharedResult shared() throws Exception {
    return this == SAMPLE
        ? SharedResult.sample()
        : SharedResult.of("markup", Corpus::writeMarkupCorpus);
  }

  Report report() throws Exception {
    if (!REPORTS.containsKey(this)) {
      try (Results results = Results.open(List.of(result()))) {
        REPORTS.put(this, Report.of(results, FileSelection.DEFAULT));
      }
    }
    return REPORTS.get(this);
  }

  /** The text of every cell of a report in JSON, by table. */
  static Map<String, List<List<String>>> tables(String json) throws IOException {
    Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> table :
        Json.MAPPER.readTree(json).get("tables").properties()) {
      List<List<String>> rows = new ArrayList<>();
      table.getValue().get("rows").forEach(row -> rows.add(cells(row)));
      tables.put(table.getKey(), rows);
    }
    return tables;
  }

  Map<String, List<List<String>>> tables() throws Exception {
    return tables(report().render(ReportFormat.JSON));
  }

  private static List<String> cells(JsonNode row) {
    return row.properties().stream().map(cell -> cell.getValue().get("text").asText()).toList();
  }

  private static Path writeMarkupCorpus(Path corpus) throws Exception {
    StringBuilder manifest = new StringBuilder();
    for (int i = 0; i < MARKUP_TEXTS.size(); i++) {
      String text = MARKUP_TEXTS.get(i);
      // A slash makes folders, and a JVM in the C locale can name no file outside ASCII.
      String path = text.replace("//", "/").replaceAll("[^\\x00-\\x7f]", "");
      Path file = corpus.resolve(i + "/" + path + ".py");
      Files.createDirectories(file.getParent());
      Files.writeString(
          file,
          """
          from typing import Callable, Literal
          def run(f: Callable[[Literal[r"%1$s"]], None]):
              f(key=r"%1$s")
          """
              .formatted(text));
      Files.writeString(corpus.resolve(i + "/" + path + "-broken.py"), "x = 1 r'" + text + "'");
      String quoted = '"' + text.replace("\\", "\\\\").replace("\033", "\\u001b") + '"';
      manifest.append(
          "[[repository]]\nname = %s\nlabel = %s\npath = \"%s\"\n".formatted(quoted, quoted, i));
    }
    Files.writeString(corpus.resolve("corpus.toml"), manifest);
    return corpus;
  }
}
