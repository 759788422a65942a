package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.report;
import static org.callablecensus.reports.TestResult.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that make a figure defensible, each on the smallest tables that can break it. */
class FiguresTest {
  @TempDir Path temp;

  @Test
  void headlinesCountOnlyTheLatestSnapshot() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callables (as_of, line) SELECT '2020-01-01', range FROM range(50);
            INSERT INTO callables (category) VALUES ('shorthand'), ('complex'), (NULL);
            """);
    assertThat(rows(report, "categories")).startsWith("Annotations | Shorthand | 50.0% (1/2)");
    assertThat(report.summary(temp))
        .startsWith("Counted 1 file in 1 repository, as of 2024-01-01.");
  }

  @Test
  void aNewProposalGetsARow() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callables (line) VALUES (1);
            INSERT INTO spellings (subject, proposal, text, characters)
            VALUES ('callable', 'callable', 'Callable', 8), ('callable', 'keyword', 'fn', 2);
            """);
    assertThat(rows(report, "proposal_coverage"))
        .endsWith("keyword | Another proposal | 100.0% (1/1) | n/a");
  }

  @Test
  void meanGivesEachRepositoryWithRowsOneVote() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callables (repository, line) SELECT 'large', range FROM range(9);
            INSERT INTO callables (repository, category) VALUES ('small', 'complex');
            INSERT INTO files (repository) VALUES ('untyped');
            """);
    assertThat(rows(report, "categories"))
        .contains(
            "Annotations | Shorthand | 90.0% (9/10) | 50.0% (2 repos)",
            "Protocols | Shorthand | n/a | n/a");
  }

  @Test
  void selectionDecidesWhichFilesCountAndTheReportSaysSo() throws Exception {
    Path folder =
        write(
            "result",
            """
            INSERT INTO files (path, is_vendored, is_generated, is_duplicate, is_test) VALUES
              ('a.py', false, false, false, false), ('v.py', true, false, false, true),
              ('g.py', false, true, false, false), ('d.py', false, false, true, false),
              ('t.py', false, false, false, true);
            INSERT INTO files (path, status, message) VALUES ('x.py', 'syntax_error', 'line 1');
            INSERT INTO callables (path) SELECT path FROM files WHERE status = 'ok';
            """);
    Report standard = report(folder);
    assertThat(rows(standard, "files"))
        .containsExactly(
            "Counted | 33.3% (2/6)",
            "Left out: syntax error | 16.7% (1/6)",
            "Left out: vendored | 16.7% (1/6)",
            "Left out: generated | 16.7% (1/6)",
            "Left out: duplicate | 16.7% (1/6)");
    assertThat(rows(standard, "categories").get(0)).endsWith("(2/2)");
    assertThat(rows(standard, "study_types")).anyMatch(row -> row.contains("| 100.0% (5/5) |"));
    assertThat(standard.summary(temp))
        .contains(
            "4 other files were not counted (syntax error: 1, vendored: 1,",
            "\n  repo/x.py: line 1\n");

    Report other = report(new FileSelection(true, true, true, false), folder);
    assertThat(rows(other, "categories").get(0)).endsWith("(3/3)");
    assertThat(other.render(ReportFormat.MD))
        .contains("Test files are left out; vendored, generated and duplicate files are included.")
        .contains("census run 'my corpus'\n", "--include-vendored", "--exclude-tests");
  }

  @Test
  void snapshotInTwoFoldersCountsOnceAndTheLastWins() throws Exception {
    Path january =
        write(
            "january",
            """
            INSERT INTO snapshots (revision) VALUES ('1.0');
            INSERT INTO callables (as_of, line) VALUES ('2023-01-01', 1), ('2024-01-01', 1);
            """);
    Path february =
        write(
            "february",
            """
            INSERT INTO snapshots (revision) VALUES ('1.1');
            INSERT INTO callables (path, line) VALUES ('b.py', 1), ('b.py', 2);
            """);
    Report merged = report(january, february, february);
    assertThat(rows(merged, "trend"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("2023-01-01 | 1 | 100.0% (1/1)"),
            row -> assertThat(row).startsWith("2024-01-01 | 1 | 100.0% (2/2)"));
    assertThat(merged.warnings()).singleElement().asString().startsWith("repo at 2024-01-01 is in");
    assertThat(rows(report(february, january), "categories").get(0)).endsWith("(1/1)");
  }

  @Test
  void newcomerMovesTheTrendButNotTheConstantPanel() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callables (repository, as_of, category) VALUES
              ('old', '2020-01-01', 'shorthand'), ('old', '2021-01-01', 'shorthand'),
              ('new', '2022-01-01', 'complex');
            """);
    assertThat(rows(report, "trend").get(2)).startsWith("2022-01-01 | 2 | 50.0% (1/2)");
    assertThat(rows(report, "trend_panel").get(2)).startsWith("2022-01-01 | 1 | 100.0% (1/1)");
  }

  @Test
  void lengthComparesOnlyTheTypesThatBothCanSpell() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callables (line) FROM range(3);
            INSERT INTO spellings (line, proposal, text, characters) VALUES
              (0, 'callable', '0123456789', 10), (0, 'shorthand', '0123', 4),
              (1, 'callable', '0123456789', 10), (1, 'shorthand', NULL, NULL),
              (2, 'callable', NULL, NULL), (2, 'shorthand', '01', 2);
            """);
    assertThat(rows(report, "proposal_lengths")).contains("shorthand | 40.0% (4/10) | n/a");
    assertThat(rows(report, "proposal_coverage"))
        .contains("shorthand | PEP 677's arrow | 66.7% (2/3) | n/a");
  }

  @Test
  void callableKeepsItsRankOutsideTheTop() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO files DEFAULT VALUES;
            INSERT INTO type_forms (name, uses) SELECT 'Form' || range, 10 + range FROM range(20);
            INSERT INTO type_forms (name, uses) VALUES ('Callable', 5), ('Any', 5);
            """);
    assertThat(rows(report, "type_forms")).hasSize(13).endsWith("21 | Callable | 1.3% (5/400)");
  }

  @Test
  void exampleLinksToItsCommit() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO snapshots (revision, url) VALUES (repeat('a', 40), 'git@github.com:o/r.git');
            INSERT INTO callables (path, line, arrow) VALUES ('x y/(é).py', 7, '(int) -> str');
            """);
    assertThat(report.render(ReportFormat.MD))
        .contains("`Callable[[int], str]` | `(int) -> str` | [repo/x y/(é).py:7]")
        .contains("(https://github.com/o/r/blob/" + "a".repeat(40) + "/x%20y/%28%C3%A9%29.py#L7)");
  }

  @Test
  void corpusWithNothingToCountStillHasEveryFormat() throws Exception {
    Report report = reportOf("INSERT INTO files DEFAULT VALUES;");
    for (ReportFormat format : ReportFormat.values()) {
      assertThat(report.render(format)).contains("100.0", "(1/1)").doesNotContain("NaN%");
    }
    assertThat(report.summary(temp)).contains("no valid Callable").doesNotContain("%", "Warning");
  }

  private Report reportOf(String inserts) throws IOException, SQLException {
    return report(write("result", inserts));
  }

  private Path write(String name, String inserts) throws IOException, SQLException {
    return TestResult.write(temp.resolve(name), inserts);
  }
}
