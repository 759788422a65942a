package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.report;
import static org.callablecensus.reports.TestResult.rows;

import java.nio.file.Path;
import java.util.EnumSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures that only a history has, and what a trend must say of itself. */
class HistoryFiguresTest {
  /** Each callback is as on the left until its year, and from then on as on the right. */
  private static final String HISTORY =
      """
      INSERT INTO snapshots (as_of, revision, url)
      SELECT make_date(range, 1, 1), 'abcd' || range, 'https://github.com/o/r' FROM range(2020, 2023);
      INSERT INTO files (as_of, path, is_vendored) SELECT as_of, 'v.py', true FROM snapshots;
      INSERT INTO callbacks BY NAME
      SELECT as_of, name, year(as_of) - 2000 AS line, if(name = 'copy', 'v.py', 'a.py') AS path,
        name = 'cls' AS is_class, side[1] AS declared, side[2] AS evidence, side[3] AS category,
        CASE side[3] WHEN 'shorthand' THEN 'positional' WHEN 'complex' THEN 'keywords' ELSE side[3] END AS reason
      FROM (
        SELECT *, split(if(year(as_of) < typed, was, became), ' ') AS side
        FROM snapshots, (VALUES
          ('a', 2021, 'loose calls shorthand', 'precise annotation shorthand'),
          ('b', 2021, 'none calls shorthand', 'protocol annotation complex'),
          ('c', 2022, 'loose calls paramspec', 'precise annotation paramspec'),
          ('d', 2022, 'loose signature paramspec', 'precise annotation shorthand'),
          ('e', 2022, 'loose forwarded complex', 'protocol annotation complex'),
          ('f', 2022, 'loose none', 'precise annotation paramspec'),
          ('g', 2022, 'none calls complex', 'loose calls complex'),
          ('h', 2021, 'precise annotation shorthand', 'loose none'),
          ('cls', 2021, 'none calls shorthand', 'class calls shorthand'),
          ('copy', 2021, 'loose calls shorthand', 'precise annotation shorthand')
        ) AS t(name, typed, was, became)
      );
      """;

  @TempDir static Path temp;
  private static Report history;

  @BeforeAll
  static void readHistory() throws Exception {
    history = report(TestResult.write(temp.resolve("history"), HISTORY));
  }

  @Test
  void outcomesCountLooseAndUnannotatedCallbacksOverTheWholeHistory() {
    assertThat(rows(history, "changes"))
        .startsWith(
            "Precise | 40.0% (2/5) | 0.0% (0/2)",
            "ParamSpec or *Ts | 40.0% (2/5) | 0.0% (0/2)",
            "Protocol | 20.0% (1/5) | 50.0% (1/2)",
            "Loose | 0.0% (0/5) | 50.0% (1/2)");
    assertThat(rows(history, "changes_over_time"))
        .containsExactly("2021-01-01 | 1 | 0 | 1 | 0", "2022-01-01 | 1 | 2 | 1 | 1");
  }

  @Test
  void hindsightComparesEachKindOfEvidenceWithTheAuthorsChoice() {
    assertThat(rows(history, "hindsight"))
        .containsExactly(
            "Calls | 66.7% (2/3) | 33.3% (1/3) | 0.0% (0/3)",
            "Forwarded | 100.0% (1/1) | 0.0% (0/1) | 0.0% (0/1)",
            "Signature | 0.0% (0/1) | 0.0% (0/1) | 100.0% (1/1)",
            "Any of these | 60.0% (3/5) | 20.0% (1/5) | 20.0% (1/5)");
    assertThat(rows(history, "hindsight_categories"))
        .containsExactly(
            "Calls | Shorthand | 1 | 0 | 1",
            "Calls | ParamSpec or *Ts | 0 | 1 | 0",
            "Forwarded | Complex | 0 | 0 | 1",
            "Signature | ParamSpec or *Ts | 1 | 0 | 0",
            "None | Nothing | 0 | 1 | 0");
    assertThat(history.render(ReportFormat.MD)).contains("had inferred for 60.0% of 5 types.");
  }

  @Test
  void hindsightCountsATypeOnceAndTestsTheNeedOfTheHeadline() throws Exception {
    String inserts =
        """
        INSERT INTO callbacks (as_of, name, line, declared, loose_alias, category, need, reason, rule)
        SELECT '2020-01-01', 'f' || range, range, 'loose', 'a.Hook', 'shorthand', 'shorthand', 'positional', 'positional_calls'
        FROM range(50);
        INSERT INTO callbacks (name, line, declared, declared_as, evidence)
        SELECT 'f' || range, range, 'precise', 'a.Hook', 'annotation' FROM range(50);
        INSERT INTO callbacks (as_of, name, declared, evidence, category, reason, rule) VALUES
          ('2020-01-01', 'g', 'loose', 'calls', 'complex', 'keywords', 'keyword_calls'),
          ('2024-01-01', 'g', 'precise', 'annotation', 'shorthand', 'positional', 'declared');
        INSERT INTO snapshots (repository, as_of, method_version)
        VALUES ('old', '2020-01-01', 3), ('old', '2024-01-01', 3);
        INSERT INTO callbacks (repository, as_of, name, declared, evidence, category, reason) VALUES
          ('old', '2020-01-01', 'spread', 'loose', 'calls', 'complex', NULL),
          ('old', '2024-01-01', 'spread', 'precise', 'annotation', 'shorthand', 'positional');
        """;
    Report report = report(TestResult.write(temp.resolve("types"), inserts));

    assertThat(rows(report, "hindsight"))
        .endsWith("Any of these | 50.0% (1/2) | 0.0% (0/2) | 50.0% (1/2)");
    assertThat(rows(report, "hindsight_rules"))
        .containsExactly(
            "Called with a keyword | 0.0% (0/1) | 0.0% (0/1) | 100.0% (1/1)",
            "Called with positional arguments | 100.0% (1/1) | 0.0% (0/1) | 0.0% (0/1)");
    assertThat(rows(report, "hindsight_categories")).endsWith("None | Nothing | 1 | 0 | 0");
  }

  @Test
  void aChangeLinksToBeforeAndAfter() {
    assertThat(rows(history, "example_changes")).hasSize(6);
    assertThat(rows(history, "example_disagreements"))
        .containsExactlyInAnyOrder(
            "b in run | No annotation, inferred as shorthand | Protocol: complex"
                + " | repo/a.py:20 on 2020-01-01 | repo/a.py:21 on 2021-01-01 |  | "
                + " | Positional arguments are enough. Its calls show this. | ",
            "d in run | Loose, inferred as ParamSpec or *Ts | Precise: shorthand"
                + " | repo/a.py:21 on 2021-01-01 | repo/a.py:22 on 2022-01-01 |  | "
                + " | It needs a ParamSpec. Its function takes *args after it, or returns a callable. | ");
    assertThat(history.render(ReportFormat.MD))
        .containsPattern("o/r/blob/abcd2020/a.py#L20\\).*o/r/blob/abcd2021/a.py#L21\\)");
  }

  @Test
  void oneMethodAndTrueDatesNeedNoWarning() {
    assertThat(history.warnings()).isEmpty();
    assertThat(history.render(ReportFormat.MD)).doesNotContain("different methods", "uess");
  }

  @Test
  void resultsOfDifferentMethodsSaySoInEveryFormat() throws Exception {
    Path old =
        TestResult.writeFirstRelease(
            temp.resolve("old"), "INSERT INTO callables (as_of) VALUES ('2019-01-01');");
    Report merged = report(old, temp.resolve("history"));
    String warning = "version 1 (2019-01-01) and version 4 (2020-01-01 to 2022-01-01)";
    assertThat(merged.warnings()).singleElement().asString().contains(warning);
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.CSV))) {
      assertThat(merged.render(format)).as(format.name()).contains(warning);
    }
    assertThat(rows(merged, "methods"))
        .containsExactly("1 | 2019-01-01 | 2019-01-01", "4 | 2020-01-01 | 2022-01-01");
  }

  @Test
  void aTrendCountsItsGuessedDates() throws Exception {
    Report report =
        report(
            TestResult.write(
                temp.resolve("guess"),
                """
                INSERT INTO snapshots (repository, as_of, date_is_guess) VALUES
                  ('a', '2020-01-01', true), ('a', '2022-01-01', false), ('b', '2021-01-01', true);
                """));
    assertThat(rows(report, "trend").stream().map(row -> row.replaceAll("\\|.*\\|", "|")))
        .containsExactly("2020-01-01 | 1", "2021-01-01 | 2", "2022-01-01 | 1");
    assertThat(rows(report, "corpus").get(1)).endsWith("| yes");
    assertThat(report.render(ReportFormat.MD)).contains("Some dates are guesses");
  }
}
