package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.pipeline.reporting.Rearranged.Entry;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * The page takes shares and trends in JavaScript, and the report in SQL and Java. Under any filter,
 * the page must show the report of a corpus that has only what the filter lets through.
 */
class DashboardAgreementIT extends BrowserFixture {
  /** Each repository goes round one of these, so that callbacks change again and again. */
  private static final List<List<String>> VERSIONS =
      List.of(
          List.of("courier 2018", "courier 2020", "courier 2024"),
          List.of("ledgerbook 2022", "gridcalc 2024", "easel-stubs 2024"),
          List.of("courier 2018", "courier 2020"));

  private static final FileSelection WITHOUT_TESTS = new FileSelection(false, false, false, false);

  @TempDir Path temp;

  /** The report that the page is being compared with. */
  private JsonNode json;

  /** All three have more than 60 months, two have more than 60 dates, and one has fewer. */
  @Test
  void underEachFilter() throws Exception {
    List<Entry> entries = new ArrayList<>();
    int[] days = {9, 50, 20};
    for (int repository = 0; repository < 3; repository++) {
      for (int i = 0; i < 45; i++) {
        LocalDate date =
            LocalDate.of(2016, 1 + 4 * repository, 5).plusDays(i * (long) days[repository]);
        entries.add(entry(repository, repository, i / 4, date));
      }
    }
    Report all = report(entries, entry -> true);
    Path page = Files.writeString(temp.resolve("page.html"), all.render(ReportFormat.HTML));
    assertAgree(page, "", all);
    assertAgree(
        page,
        "label=l0&tests=exclude",
        report(entries, WITHOUT_TESTS, entry -> entry.number() != 1));
    assertAgree(
        page,
        "repository=r1&repository=r2&until=2017-09-30",
        report(entries, e -> e.number() > 0 && e.date().isBefore(LocalDate.of(2017, 10, 1))));
    for (String dates : List.of("", "from=2018-03-31&until=2020-12-31")) {
      browser.open(page, "#in-detail&" + dates, dates.isEmpty() ? PHONE : DESKTOP);
      assertThat(browser.illegibleLabels()).as(dates).isEmpty();
    }
  }

  /**
   * The page draws these intervals itself. Sixteen is a power of two, which Java draws otherwise.
   */
  @Test
  void withIntervals() throws Exception {
    List<Entry> entries = new ArrayList<>();
    for (int repository = 0; repository < 17; repository++) {
      for (int year = repository / 16; year < 2; year++) {
        entries.add(entry(repository, 0, repository + year, LocalDate.of(2020 + year, 12, 31)));
      }
    }
    Report all = report(entries, entry -> true);
    Path page = Files.writeString(temp.resolve("page.html"), all.render(ReportFormat.HTML));
    assertAgree(page, "", all);
    assertAgree(
        page, "exclude=r3&tests=exclude", report(entries, WITHOUT_TESTS, e -> e.number() != 3));
    assertThat(browser.text("#tile-complex .interval")).startsWith("95% interval ");

    browser.click("#needed-complex button");
    assertThat(browser.element("#examples .shown a").getDomAttribute("href"))
        .matches("https://github.com/org/r\\d+/blob/abcdef0/.*\\.py#L\\d+");
    browser.closeDialog();

    // Only a menu of over ten repositories has a search box.
    browser.click("#repositories-summary");
    browser.element("#repository-search").sendKeys("r12");
    assertThat(browser.texts("#repository-list > :not([hidden]) label")).containsExactly("r12");
    browser.press(Keys.ESCAPE, Keys.ENTER);
    assertThat(browser.texts("#repository-list > :not([hidden])")).hasSize(17);

    browser.click("[name=tests] [value='']");
    browser.table("by-repository");
    assertThat(browser.text("#by-repository .note")).contains("shows the first 15 of 16.");
    assertThat(browser.copied("by-repository", "Markdown"))
        .contains("r16")
        .doesNotContain("first 15");
  }

  @Test
  void whereSmallRepositoriesArePooled() throws Exception {
    List<Entry> entries = new ArrayList<>();
    for (int repository = 0; repository < 110; repository++) {
      for (int month = repository % 3; month < 57; month++) {
        LocalDate date = LocalDate.of(2016, 1, 1).plusMonths(month);
        entries.add(entry(repository, 0, (month + repository) / 20, date));
      }
    }
    Report all = report(entries, entry -> true);
    Path page = Files.writeString(temp.resolve("page.html"), all.render(ReportFormat.HTML));
    assertAgree(page, "", all);
    assertThat(browser.text("#notices")).contains("largest of the 110 repositories");
    assertThat(browser.element("[name=weight]").isDisplayed()).isFalse();
    browser.click("#tile-shorthand button");
    assertThat(browser.text("#examples .notice"))
        .contains("no room for rows from", "small repositories (");
    assertAgree(
        page,
        "label=l1&until=2017-01-01&tests=exclude",
        report(
            entries,
            WITHOUT_TESTS,
            e -> e.number() % 2 == 1 && e.date().isBefore(LocalDate.of(2017, 1, 2))));
  }

  private static Entry entry(int repository, int project, int version, LocalDate date) {
    List<String> versions = VERSIONS.get(project);
    return new Entry(repository, date, versions.get(version % versions.size()));
  }

  private Report report(List<Entry> entries, Predicate<Entry> test) throws Exception {
    return report(entries, FileSelection.DEFAULT, test);
  }

  private Report report(List<Entry> entries, FileSelection files, Predicate<Entry> test)
      throws Exception {
    return Rearranged.report(entries.stream().filter(test).toList(), files, temp);
  }

  private void assertAgree(Path page, String filter, Report report) throws Exception {
    json = Json.MAPPER.readTree(report.render(ReportFormat.JSON));
    browser.open(page, "#" + filter, DESKTOP);
    assertOpeningAgrees(filter);
    assertAnswersAgree();
    assertQuestionsAgree(filter);
    assertAppendixAgrees();

    browser.changeFragment("#weight=mean&population=annotations&" + filter);
    boolean hasMeans = browser.element("[name=weight]").isDisplayed();
    assertThat(chart("categories", 1)).isEqualTo(table("categories", hasMeans ? "mean" : "share"));
    browser.changeFragment("#panel=constant&population=annotations&" + filter);
    assertThat(chart("trend-categories", 0))
        .isEqualTo(
            table("trend_panel", "date", "repositories", "shorthand", "paramspec", "complex"));
  }

  private void assertOpeningAgrees(String filter) {
    List<String> categories = List.of("shorthand", "paramspec", "complex", "no_evidence");
    for (int i = 0; i < categories.size(); i++) {
      JsonNode row = json.at("/tables/needed_types/rows/" + i);
      // Beside pools, the page has only the intervals of the whole corpus.
      boolean hasIntervals = !filter.contains("label=l1");
      assertTile("#needed-" + categories.get(i), row.at("/as_needed/text").asText(), hasIntervals);
      if (i < 3) {
        assertTile("#tile-" + categories.get(i), row.at("/as_written/text").asText(), hasIntervals);
      }
    }
    assertThat(browser.texts("#since .move"))
        .map(move -> move.toLowerCase(Locale.ROOT).replaceAll(", leaving out.*", ""))
        .containsExactlyInAnyOrderElementsOf(table("since_last_date", "move"));
    assertThat(String.join(" ", browser.texts(".warning")).split("%", -1).length - 1L)
        .isEqualTo(
            table("dominance", "figure").stream().filter(f -> f.matches("As .*|Wrappers")).count());
  }

  /** A cell of the report reads "54.8% (23/42), 95% interval 50.0–60.1". */
  private void assertTile(String id, String cell, boolean hasIntervals) {
    String[] parts = cell.split(" \\(|/|\\)(, )?", -1);
    assertThat(browser.text(id + " button").replaceAll("\\s+", " "))
        .matches(
            Pattern.quote(parts[0] + " " + parts[1])
                + " types? ?"
                + (hasIntervals ? Pattern.quote(parts[3]) : ".*"));
  }

  /**
   * The page adds its own sentences on warnings, and on the repositories that a move leaves out.
   */
  private void assertAnswersAgree() {
    List<String> findings = new ArrayList<>();
    json.get("findings").forEach(finding -> findings.add(finding.asText()));
    assertThat(browser.texts(".answer"))
        .hasSize(7)
        .map(
            answer ->
                answer.replaceAll(
                    " (Of the wrappers that|This comparison|There is no newer).*", ""))
        .allSatisfy(answer -> assertThat(findings).anyMatch(finding -> finding.startsWith(answer)));
  }

  private void assertQuestionsAgree(String filter) throws Exception {
    assertThat(table("needed_by_reason", "share")).containsAll(chart("needed-reasons", 1));
    assertThat(table("needed_rules", "share")).containsAll(chart("needed-rules", 1));
    assertThat(chart("proposal-gain", 1)).isEqualTo(table("proposal_gain", "gained"));
    assertThat(table("closure_needs", "share")).startsWith(array(chart("closure-needs", 1)));
    assertThat(chart("calls-by-shape", 0)).isEqualTo(table("calls_by_shape", "shape", "share"));
    assertThat(chart("tests", 1))
        .isEqualTo(
            filter.contains("tests=exclude")
                ? List.of()
                : columns("calls_and_tests", 3, "with_tests", "without_tests", "only_tests"));
    assertThat(table("arrow_reach", "share")).startsWith(array(chart("arrow-reach", 1)));
    assertThat(chart("arrow-places", 1)).isEqualTo(table("arrow_places", "share"));
    assertThat(chart("trend-categories", 0))
        .isEqualTo(
            table(
                "headline_trend",
                "date",
                "repositories",
                "written_shorthand",
                "written_paramspec",
                "written_complex"));
    assertThat(chart("trend-needed", 2))
        .isEqualTo(
            table(
                "headline_trend",
                "needed_shorthand",
                "needed_paramspec",
                "needed_complex",
                "needed_no_evidence"));
    assertThat(chart("hindsight", 1)).containsAll(table("hindsight", "same", "more", "less"));
  }

  private void assertAppendixAgrees() throws Exception {
    assertThat(chart("needed-types", 1)).isEqualTo(table("needed_by_declaration", "share"));
    assertThat(chart("complex-reasons", 0))
        .isEqualTo(table("needed_reasons", "reason", "of_complex"));
    assertThat(chart("proposal-coverage", 1))
        .isEqualTo(table("proposal_coverage", "callables", "protocols"));
    assertThat(chart("proposal-length", 1))
        .isEqualTo(table("proposal_common_lengths", "callables", "protocols"));
    assertThat(chart("silenced", 1)).isEqualTo(table("silenced", "calls", "arguments", "wrappers"));
    // The report has a row for the sum of two needs, which comes after the first five.
    assertThat(browser.table("wrapper-needs"))
        .flatMap(row -> row.subList(1, 6))
        .startsWith(array(columns("wrapper_needs", 5, "any", "closure", "runner", "stored")))
        .endsWith(array(columns("wrapper_reach", 5, "applied")));
    assertThat(chart("trend-wrapper-signatures", 2))
        .isEqualTo(table("wrapper_trend", "kept", "replaced", "erased", "no_annotation"));
    assertThat(chart("attribute-reads", 1))
        .startsWith(array(table("attributes", "callable", "undeclared").subList(0, 4)));
    assertThat(chart("arrow-headers", 1)).isEqualTo(table("arrow_headers", "share"));
    assertThat(chart("categories", 1)).isEqualTo(table("categories", "share"));
    assertThat(chart("as-needed", 1)).isEqualTo(table("as_needed", "share"));
    assertThat(chart("changes-outcomes", 1)).isEqualTo(table("changes", "loose", "unannotated"));
    assertThat(browser.table("changes-when"))
        .filteredOn(row -> !row.subList(2, 6).stream().allMatch("0"::equals))
        .flatMap(row -> List.of(row.get(0), row.get(2), row.get(3), row.get(4), row.get(5)))
        .isNotEmpty()
        .isEqualTo(table("changes_over_time", "date", "precise", "paramspec", "protocol", "other"));
  }

  /** The cells of a chart's table, row by row, without its first columns. */
  private List<String> chart(String card, int skipped) throws Exception {
    return browser.table(card).stream().flatMap(row -> row.stream().skip(skipped)).toList();
  }

  /** The cells in some columns of the report's table, row by row. A chart has no intervals. */
  private List<String> table(String key, String... columns) {
    List<String> cells = new ArrayList<>();
    for (JsonNode row : json.get("tables").required(key).get("rows")) {
      for (String column : columns) {
        cells.add(row.required(column).get("text").asText().replaceAll(", 95% interval.*", ""));
      }
    }
    return cells;
  }

  /** The first cells of some columns of the report's table, column by column. */
  private List<String> columns(String key, int rows, String... columns) {
    return Stream.of(columns).flatMap(column -> table(key, column).stream().limit(rows)).toList();
  }

  private static String[] array(List<String> cells) {
    assertThat(cells).isNotEmpty();
    return cells.toArray(String[]::new);
  }
}
