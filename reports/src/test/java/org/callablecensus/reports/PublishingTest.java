package org.callablecensus.reports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.reports.TestResult.rows;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.reports.text.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an author takes out of a report, and what the keeper of a series chooses and is told. */
class PublishingTest {
  private static final String SERIES =
      """
      INSERT INTO snapshots (repository, as_of, label) VALUES
        ('a', '2023-01-01', 'app'), ('a', '2024-01-01', 'library'), ('b', '2023-01-01', 'app'),
        ('b', '2024-01-01', 'app'), ('gone', '2023-01-01', NULL), ('new', '2024-01-01', 'app');
      INSERT INTO callables (repository, as_of) SELECT repository, as_of FROM snapshots, range(2);
      INSERT INTO callables (repository, category) VALUES ('a', 'complex'), ('a', 'complex'), ('b', 'complex'), ('new', 'complex');
      INSERT INTO callables (repository) VALUES ('b');
      """;

  @TempDir static Path temp;
  private static Path result;
  private static Report report;

  @BeforeAll
  static void readSeries() throws Exception {
    result = TestResult.write(temp.resolve("result"), SERIES);
    report = TestResult.report(result);
  }

  @Test
  void theMoveSinceTheLastDateIsOverTheRepositoriesAtBoth() {
    assertThat(rows(report, "since_last_date"))
        .contains(
            "As written | Complex | 0.0% (0/6) | 30.0% (3/10) | up 30.0 points | a (20.0) and b (10.0)",
            "As written | ParamSpec or *Ts | 0.0% (0/6) | 0.0% (0/10) | unchanged | ");
    assertThat(report.render(ReportFormat.MD))
        .contains("Joined since, and left out of this: `new`. With no newer snapshot: `gone`.");
    assertThat(report.render(ReportFormat.CSV)).contains(",move,down 30.0 points,-0.3");
  }

  @Test
  void filtersChooseSnapshotsAndTheReportSaysSo() throws Exception {
    LocalDate day = LocalDate.of(2023, 6, 30);
    assertThat(chosen(new SnapshotSelection(List.of("a", "new"), List.of("new"), List.of(), null)))
        .isEqualTo("a2023 a2024");
    assertThat(chosen(new SnapshotSelection(List.of(), List.of(), List.of("app"), null)))
        .isEqualTo("b2023 b2024 new2024");
    SnapshotSelection early = new SnapshotSelection(List.of(), List.of("b"), List.of("app"), day);
    assertThat(chosen(early)).isEqualTo("a2023");
    try (Results results = Results.open(List.of(result), early)) {
      assertThat(Report.of(results, FileSelection.DEFAULT).titled("Mine *").render(ReportFormat.MD))
          .startsWith("# Mine \\*\n")
          .contains("(`a`), as of 2023-01-01", "labelled app; without b; up to 2023-06-30")
          .contains(
              "--exclude-repository=b", "--label=app", "--as-of=2023-06-30", "'--title=Mine *'");
    }
  }

  @Test
  void aFilterThatCannotBeMeantIsRefused() {
    assertThatThrownBy(
            () -> chosen(new SnapshotSelection(List.of(), List.of("gon'"), List.of(), null)))
        .hasMessageStartingWith("No snapshot has the repository 'gon''. The nearest: gone, ");
    assertThatThrownBy(
            () -> chosen(new SnapshotSelection(List.of(), List.of(), List.of(), LocalDate.EPOCH)))
        .hasMessage("No snapshot passes these filters.");
  }

  @Test
  void singleTablesCarryTheirCorpusAndDateInEveryTextFormat() {
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.HTML))) {
      assertThat(report.render(format, List.of("forms", "needed_types")))
          .as(format.name())
          .contains(
              "4 repositories (a, b, gone and new), dated 2023-01-01 to 2024-01-01",
              "Bare ",
              "(4/13)")
          .doesNotContain("Contents", "Lambda");
    }
    assertThatThrownBy(() -> report.render(ReportFormat.MD, List.of("needed")))
        .hasMessageStartingWith("this report has no table 'needed'. It has: needed_types, ");
  }

  @Test
  void theContentsLeadToEveryLaterSectionAndTable() {
    String text = report.render(ReportFormat.MD);
    List<String> links =
        Pattern.compile("]\\(#(.*?)\\)")
            .matcher(text)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(links)
        .contains("section-method", "report-wrapper_needs")
        .allMatch(name -> text.contains("<a id=\"" + name + "\">"));
    assertThat(text.substring(0, text.indexOf("## Contents")).lines()).hasSizeLessThan(60);
    String page = report.render(ReportFormat.HTML);
    TestResult.json(report.render(ReportFormat.JSON))
        .get("tables")
        .fieldNames()
        .forEachRemaining(
            key -> assertThat(page.contains(" id=\"report-" + key + "\"")).as(key).isTrue());
  }

  @Test
  void noFormatShowsALocalPathAndASourceThatWasReadLaterIsNotMissing() throws Exception {
    Path first =
        TestResult.write(temp.resolve("first"), "INSERT INTO files (as_of) VALUES ('2022-01-01');");
    ObjectNode run = (ObjectNode) TestResult.json(Files.readString(first.resolve("run.json")));
    run.putPOJO(
        "command", List.of("census", "run", "/home/secret/a b/code/", "--out=../secret/out"));
    run.putPOJO(
        "warnings", List.of("see file:///home/secret/my files/x.toml and https://example.org/a/b"));
    run.putPOJO(
        "failures",
        List.of(
            Map.of("repository", "lost", "message", "'/home/secret/lost' does not exist."),
            Map.of("repository", "new", "message", "late")));
    Files.writeString(first.resolve("run.json"), Json.line(run));
    Report merged = TestResult.report(first, result);
    for (ReportFormat format : ReportFormat.values()) {
      assertThat(Stream.of("secret", temp.toString()).filter(merged.render(format)::contains))
          .as(format.name())
          .isEmpty();
    }
    assertThat(merged.render(ReportFormat.MD))
        .contains(
            "census run code/ --out=out",
            "census report first result",
            "see x.toml and `https://example.org/a/b`",
            "'lost' does not exist.")
        .doesNotContain("Not read: `new`");
  }

  private static String chosen(SnapshotSelection selection) throws IOException {
    StringWriter out = new StringWriter();
    try (Results results = Results.open(List.of(result), selection)) {
      results.query(
          "SELECT DISTINCT repository || year(as_of) FROM callables ORDER BY 1",
          QueryFormat.CSV,
          out);
    }
    return out.toString().lines().skip(1).collect(joining(" "));
  }
}
