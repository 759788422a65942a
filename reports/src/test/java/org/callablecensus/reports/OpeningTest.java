package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reader sees first: four shares, the evidence behind them, and the wrappers' figure. */
class OpeningTest {
  /** Of 6,000 types, 1,000 each are ParamSpec, complex and unknown: 16.67% three times. */
  private static final String CORPUS =
      """
      INSERT INTO snapshots (revision, url) VALUES ('abc1234', 'https://github.com/o/r');
      INSERT INTO callables (repository, line, form)
      SELECT 'r' || range % 12, range, if(range % 3 = 0, 'bare', 'positional') FROM range(12000);
      INSERT INTO callables (repository, category) SELECT 'r' || range, 'complex' FROM range(12);
      INSERT INTO callbacks (repository, line, declared, category, reason, rule)
      SELECT 'r' || range % 12, range, 'loose', category, reason, rule
      FROM range(1000), (VALUES
        ('shorthand', 'positional', 'positional_calls'), ('shorthand', 'positional', 'forwarded'),
        ('shorthand', 'dynamic', 'spread_data'), ('paramspec', 'paramspec', 'passes_on'),
        ('complex', 'keywords', 'keyword_calls'), (NULL, NULL, NULL)) AS t(category, reason, rule)
      WHERE range > 0 OR category IS DISTINCT FROM 'complex';
      INSERT INTO callbacks (line, name, declared, declared_as, annotation, evidence, need, reason, rule,
          shown_path, shown_line, shown_text)
      VALUES (3, 'hook', 'protocol', 'lib.Hook', 'Optional[H]', 'annotation', 'complex', 'defaults', 'optional_calls',
          'b.py', 40, 'hook(1, 2)');
      INSERT INTO callbacks (callback_id) VALUES ('wrapped');
      INSERT INTO wrappers (callback_id, line, role, needs, effects, keywords) VALUES
        ('wrapped', 1, 'closure', 'keywords', ['supplies_keyword'], ['timeout']),
        ('wrapped', 2, 'closure', 'paramspec', [], []),
        ('wrapped', 3, 'closure', 'concatenate', ['adds_positional'], []),
        ('wrapped', 4, 'closure', 'paramspec', [], []),
        ('wrapped', 5, 'closure', 'keywords', ['kwargs_only'], []),
        ('wrapped', 6, 'closure', 'more', ['kwargs_only', 'rewrites'], []),
        ('wrapped', 7, 'closure', 'variadic', ['args_only'], []),
        ('wrapped', 8, 'runner', 'keywords', ['adds_keyword'], ['retries']);
      """;

  @TempDir static Path temp;
  private static Report report;

  @BeforeAll
  static void readCorpus() throws Exception {
    report = TestResult.report(TestResult.write(temp, CORPUS));
  }

  @Test
  void theFourSharesAddUpToAHundredAsTheyAreShown() {
    assertThat(summary()).containsSubsequence("50.0%", "16.7%", "16.7%", "Unknown 16.6%");
    JsonNode rows =
        TestResult.json(report.render(ReportFormat.JSON)).at("/tables/needed_types/rows");
    assertThat(rows.findValues("as_needed"))
        .map(cell -> cell.get("text").asText().replaceAll(", 95%.*", ""))
        .containsExactly(
            "50.0% (3,000/6,000)",
            "16.7% (1,000/6,000)", "16.7% (1,000/6,000)", "16.6% (1,000/6,000)");
    assertThat(rows.at("/2/at_least/numerator").asInt()).isEqualTo(1000);
    assertThat(rows.at("/2/at_most/numerator").asInt()).isEqualTo(2000);
  }

  @Test
  void peopleReadNoRangesAbbreviationsOrCodes() {
    String text = report.render(ReportFormat.MD);

    assertThat(text).contains("95% interval").doesNotContain("CI ", ", at least", ", at most");
    assertThat(text.replace("\\_", "_"))
        .doesNotContain("kwargs_only", "supplies_keyword", "keyword_calls", "no_evidence");
  }

  @Test
  void theTerminalAndTheReportExplainTheTableInTheSameWords() {
    String explanation =
        TestResult.json(report.render(ReportFormat.JSON)).at("/notes/What to quote/0").asText();

    assertThat(explanation).contains("99.9%", "dynamic", "16.7%");
    assertThat(summary()).contains(explanation);
  }

  @Test
  void theSummaryFitsOneScreenWithoutItsWarnings() {
    String screen =
        report.summary(Path.of("census-results")).replaceAll("(?s)\nWarning:.*?\n\n", "\n");

    assertThat(screen.lines()).hasSizeLessThanOrEqualTo(24).allMatch(line -> line.length() <= 80);
  }

  @Test
  void neededTypesAreCountedByReasonAndByRule() {
    assertThat(rows(report, "needed_by_reason"))
        .anyMatch(
            row ->
                row.startsWith("Shorthand | Too dynamic for any signature | 16.7% (1,000/6,000)"));
    assertThat(rows(report, "needed_rules"))
        .contains(
            "Called with unpacked data | 16.7% (1,000/6,000) | 1,000 | 0 | 0",
            "Called with a keyword | 16.7% (999/6,000) | 0 | 0 | 999",
            "No rule applies, so the need is unknown | 16.6% (1,000/6,000) | 0 | 0 | 0");
  }

  @Test
  void anExampleNamesItsTypeAndLinksToTheDecidingCall() {
    assertThat(rows(report, "example_needed"))
        .contains(
            "Optional arguments | lib.Hook, for hook in run | repo/a.py:3 | It needs optional arguments."
                + " Its calls pass different numbers of arguments. | hook(1, 2) at repo/b.py:40");
    assertThat(report.render(ReportFormat.MD))
        .contains("(https://github.com/o/r/blob/abc1234/b.py#L40)");
  }

  @Test
  void theWrappersFigureIsOfClosuresThatPassOnBothStarredArguments() {
    assertThat(rows(report, "closure_needs"))
        .map(row -> row.split(" \\| ", -1)[1])
        .containsExactly("50.0% (2/4)", "25.0% (1/4)", "25.0% (1/4)", "0.0% (0/4)");
    assertThat(rows(report, "wrapper_needs"))
        .map(row -> row.split(" \\| ", -1)[1])
        .endsWith("25.0% (2/8)", "0.0% (0/8)", "25.0% (2/8)", "25.0% (2/8)");
    assertThat(rows(report, "example_closures"))
        .anyMatch(row -> row.contains("The keyword is timeout."));
    assertThat(report.render(ReportFormat.MD))
        .contains("`repo` alone supplies 100.0% of the inner functions");
  }

  private static String summary() {
    return report.summary(temp).replaceAll("\\s+", " ");
  }
}
