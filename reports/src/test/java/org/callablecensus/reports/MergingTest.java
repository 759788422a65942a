package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What merging and filtering results shows, hides and warns of. */
class MergingTest {
  private static final LocalDate JANUARY = LocalDate.of(2024, 1, 31);

  @TempDir static Path temp;
  private static Path january;
  private static Path march;

  @BeforeAll
  static void writeResults() throws Exception {
    january =
        TestResult.write(
            temp.resolve("january"),
            """
            INSERT INTO snapshots (repository, as_of, label)
            VALUES ('app', '2024-01-31', 'public'), ('tool', '2024-01-31', 'private');
            """);
    record(january, "failures", "[{'repository': 'late', 'message': 'timed out'}]");
    record(january, "proposals", "[{'name': 'mine', 'template': 'one'}]");
    march =
        TestResult.write(
            temp.resolve("march"),
            """
            INSERT INTO snapshots (repository, as_of, label)
            VALUES ('app', '2024-03-31', 'public'), ('late', '2024-03-31', 'public');
            """);
    record(
        march,
        "failures",
        """
        [{'repository': 'tool', 'message': 'gone'},
         {'repository': 'vanished', 'message': 'gone', 'label': null},
         {'repository': 'open', 'message': 'gone', 'label': 'public'}]
        """);
    record(march, "command", "['census', 'run', 'vanished']");
  }

  @Test
  void onlyTheFailuresOfWhatPassesTheFiltersAreShown() throws Exception {
    assertThat(failures(SnapshotSelection.ALL)).containsExactly("tool", "vanished", "open");
    assertThat(failures(new SnapshotSelection(List.of(), List.of(), List.of("public"), null)))
        .containsExactly("open");
    assertThat(failures(new SnapshotSelection(List.of(), List.of("vanished"), List.of(), null)))
        .containsExactly("tool", "open");
    assertThat(failures(new SnapshotSelection(List.of("app"), List.of(), List.of(), null)))
        .isEmpty();
  }

  @Test
  void aReportOfAnEarlierDateKnowsNothingOfLaterRuns() throws Exception {
    SnapshotSelection early = new SnapshotSelection(List.of(), List.of(), List.of(), JANUARY);
    try (Results results = Results.open(List.of(january, march), early)) {
      assertThat(results.warnings(FileSelection.DEFAULT)).isEmpty();
      assertThat(Report.of(results, FileSelection.DEFAULT).render(ReportFormat.MD))
          .contains("timed out")
          .doesNotContain("vanished");
    }
  }

  @Test
  void aProposalThatOnlySomeResultsHaveIsWarnedOf() throws Exception {
    Report report = TestResult.report(january, march);
    String warning = "Only 1 of the 2 results were counted with the proposal mine";
    assertThat(report.warnings()).anyMatch(text -> text.startsWith(warning));
    assertThat(report.render(ReportFormat.MD)).contains(warning);
  }

  @Test
  void aProposalThatResultsDefineDifferentlyIsWarnedOf() throws Exception {
    Path other = TestResult.write(temp.resolve("other"), "INSERT INTO snapshots DEFAULT VALUES;");
    record(other, "proposals", "[{'name': 'mine', 'template': 'two'}]");
    try (Results results = Results.open(List.of(january, other))) {
      assertThat(results.warnings(FileSelection.DEFAULT))
          .singleElement()
          .asString()
          .contains("mine in different ways");
    }
  }

  @Test
  void aFilterThatLeavesOutTheOriginalOfADuplicateIsWarnedOf() throws Exception {
    Path result =
        TestResult.write(
            temp.resolve("copies"),
            """
            INSERT INTO files (repository, path, is_duplicate, duplicate_of, is_vendored) VALUES
              ('org', 'a.py', false, NULL, false), ('org/first', 'a.py', false, NULL, false),
              ('second', 'a.py', true, 'org/first/a.py', false),
              ('second', 'b.py', true, 'second/a.py', false),
              ('second', 'vendor/a.py', true, 'org/a.py', true);
            """);
    String warning = "The filters leave out the original of 1 duplicate file (in org/first)";
    try (Results results = without("org/first", result)) {
      assertThat(results.warnings(FileSelection.DEFAULT))
          .singleElement()
          .asString()
          .startsWith(warning);
      assertThat(results.warnings(new FileSelection(false, false, true, true))).isEmpty();
      assertThat(Report.of(results, FileSelection.DEFAULT).render(ReportFormat.MD))
          .contains(warning);
    }
    try (Results results = without("org", result)) {
      assertThat(results.warnings(FileSelection.DEFAULT)).isEmpty();
    }
  }

  @Test
  void aResultThatNamesNoOriginalsSaysThatItCannotTell() throws Exception {
    Path result =
        TestResult.write(
            temp.resolve("old"),
            "INSERT INTO files (repository, is_duplicate) VALUES ('first', false), ('second', true);");
    try (Results results = without("first", result)) {
      assertThat(results.warnings(FileSelection.DEFAULT))
          .singleElement()
          .asString()
          .contains("too old to tell");
    }
  }

  private static Results without(String repository, Path result) throws IOException {
    return Results.open(
        List.of(result), new SnapshotSelection(List.of(), List.of(repository), List.of(), null));
  }

  private static List<String> failures(SnapshotSelection selection) throws Exception {
    try (Database database = new Database()) {
      List<ResultFolder> folders = List.of(ResultFolder.read(january), ResultFolder.read(march));
      return MergedResults.attach(database, folders, selection.filters()).failures().stream()
          .map(ResultFolder.Failure::repository)
          .toList();
    }
  }

  /** Sets one key of a result's {@code run.json} to JSON that is written with single quotes. */
  private static void record(Path result, String key, String json) throws IOException {
    Path file = result.resolve("run.json");
    ObjectNode run = (ObjectNode) TestResult.json(Files.readString(file));
    run.set(key, TestResult.json(json.replace('\'', '"')));
    Files.writeString(file, Json.line(run));
  }
}
