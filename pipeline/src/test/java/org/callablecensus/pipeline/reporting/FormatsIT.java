package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every format, read back by someone else's parser, gives the same text in every cell. */
class FormatsIT {
  private static final String HIDDEN = "[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f\\u202e]";

  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource(Corpus.class)
  void formatsAgree(Corpus corpus) throws Exception {
    Report report = corpus.report();
    JsonNode json = Json.MAPPER.readTree(report.render(ReportFormat.JSON));
    List<?> forPrograms = filledTables(json);
    json.findParents("at_least")
        .forEach(row -> ((ObjectNode) row).remove(List.of("at_least", "at_most")));
    List<?> forPeople = filledTables(json);
    assertThat(forPeople).hasSizeGreaterThan(20);
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.JSON))) {
      String name = format.name().toLowerCase(Locale.ROOT);
      Path file = Files.writeString(temp.resolve(name), report.render(format));
      String found = Tools.python(Tools.PYTHON_SOURCES.resolve("read_tables.py"), name, file);
      assertThat(Json.MAPPER.readValue(found, Object.class))
          .as(name)
          .isEqualTo(format == ReportFormat.CSV ? forPrograms : forPeople);
    }
  }

  private static List<?> filledTables(JsonNode report) throws Exception {
    return Corpus.tables(report.toString()).values().stream()
        .filter(rows -> !rows.isEmpty())
        .toList();
  }

  @Test
  void markupInTheCorpusReachesTheReportUnchanged() throws Exception {
    List<String> names = Corpus.MARKUP.tables().get("corpus").stream().map(r -> r.get(0)).toList();
    assertThat(names).containsAll(Corpus.MARKUP_TEXTS.subList(0, 3));
    assertThat(names).contains("\\x1b[2J\\x9b \\u202e @@data@@ {}");
  }

  @Test
  void nothingThatIsPrintedCanDriveATerminal() throws Exception {
    assertThat(Corpus.MARKUP.summary()).contains("\\x1b[2J").doesNotContainPattern(HIDDEN);
    Report report = Corpus.MARKUP.report();
    for (ReportFormat format : ReportFormat.values()) {
      assertThat(report.render(format)).as(format.name()).doesNotContainPattern(HIDDEN);
    }
  }

  @Test
  void reportCommandGivesWhatTheRunWrote() throws Exception {
    Path result = Corpus.SAMPLE.result();
    assertThat(result.resolve("report.md")).hasContent(Tools.census("report", result));
    Path page = temp.resolve("new/page.html");
    Tools.census("report", result, "--out", page);
    assertThat(page).hasSameBinaryContentAs(result.resolve("index.html"));
  }
}
