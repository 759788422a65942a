package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.pipeline.reporting.Rearranged.Entry;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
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
    for (String dates : List.of("", "from=2018-03-31&until=2020-12-31", "until=2016-03-01")) {
      browser.open(page, "#" + dates, dates.isEmpty() ? PHONE : DESKTOP);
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
    assertThat(browser.text("#tile-complex .interval")).startsWith("CI ");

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
    Map<String, List<List<String>>> tables = Corpus.tables(report.render(ReportFormat.JSON));
    browser.open(page, "#" + filter, DESKTOP);
    assertHeadlinesAgree(tables);
    assertSectionsAgree(tables);
    assertThat(cells("categories", 1)).isEqualTo(cells(tables.get("categories"), 2));
    assertThat(cells("as-needed", 1)).isEqualTo(cells(tables.get("as_needed"), 2));
    assertThat(cells("changes-outcomes", 1)).isEqualTo(cells(tables.get("changes"), 1, 2));
    assertThat(cells(browser.table("hindsight").subList(0, 3), 0, 1, 2, 3))
        .isEqualTo(cells(tables.get("hindsight").subList(0, 3), 0, 1, 2, 3));
    if (filter.contains("tests=exclude")) {
      assertThat(browser.texts("#tests")).isEmpty();
    } else {
      List<List<String>> calls = tables.get("calls_and_tests");
      assertThat(cells("tests", 1))
          .isEqualTo(Stream.of(1, 3, 5).flatMap(i -> cells(calls, i).stream()).toList());
    }
    List<List<String>> busy =
        browser.table("changes-when").stream()
            .filter(row -> !row.subList(2, 6).stream().allMatch("0"::equals))
            .toList();
    assertThat(cells(busy, 0, 2, 3, 4, 5))
        .isNotEmpty()
        .isEqualTo(cells(tables.get("changes_over_time"), 0, 1, 2, 3, 4));

    browser.changeFragment("#population=annotations&" + filter);
    assertThat(cells("trend-categories", 0)).isEqualTo(cells(tables.get("trend"), 0, 1, 2, 3, 4));
    browser.changeFragment("#weight=mean&" + filter);
    boolean hasMeans = browser.element("[name=weight]").isDisplayed();
    assertThat(cells("categories", 1)).isEqualTo(cells(tables.get("categories"), hasMeans ? 3 : 2));
    browser.changeFragment("#panel=constant&population=annotations&" + filter);
    assertThat(cells("trend-categories", 0))
        .isEqualTo(cells(tables.get("trend_panel"), 0, 1, 2, 3, 4));
  }

  private void assertHeadlinesAgree(Map<String, List<List<String>>> tables) throws Exception {
    List<String> categories = List.of("shorthand", "paramspec", "complex");
    for (int i = 0; i < categories.size(); i++) {
      List<String> row = tables.get("needed_types").get(i);
      List<List<String>> moves = tables.get("since_last_date");
      assertTile("#tile-" + categories.get(i), row.get(1), row.get(1), moves.get(i).get(4));
      assertTile("#needed-" + categories.get(i), row.get(2), row.get(3), moves.get(3 + i).get(4));
    }
    assertThat(String.join(" ", browser.texts(".warning")).split(" makes ", -1).length - 1L)
        .isEqualTo(
            tables.get("dominance").stream().filter(row -> row.get(0).startsWith("As")).count());
    List<List<String>> trend = tables.get("headline_trend");
    assertThat(cells("trend-categories", 0)).isEqualTo(cells(trend, 0, 1, 2, 3, 4));
    assertThat(cells("trend-needed", 2)).isEqualTo(cells(trend, 5, 6, 7, 8));
    assertThat(cells("needed-types", 1)).isEqualTo(cells(tables.get("needed_by_declaration"), 2));
    assertThat(cells("complex-reasons", 0)).isEqualTo(cells(tables.get("needed_reasons"), 0, 1));
  }

  /** The report's cells read "54.8% (23/42), CI 50.0–60.1". */
  private void assertTile(String id, String least, String most, String move) {
    String[] low = least.split("[ (/)–,]+", -1);
    String[] high = most.split("[ (/)–,]+", -1);
    String tile = browser.text(id).toLowerCase(Locale.ROOT);
    assertThat(tile).startsWith(low[0].replace("%", "")).contains(high[0], move + " since");
    String interval = "CI %s–%s".formatted(low[low.length - 2], high[high.length - 1]);
    boolean hasInterval = least.contains("CI") && most.contains("CI");
    // Beside pools, the page has only the intervals of the whole corpus.
    if (!browser.driver.getCurrentUrl().contains("label=l1")) {
      assertThat(browser.texts(id + " .interval"))
          .isEqualTo(hasInterval ? List.of(interval) : List.of());
    }
  }

  private void assertSectionsAgree(Map<String, List<List<String>>> tables) throws Exception {
    List<List<String>> needs = tables.get("wrapper_needs").subList(0, 5);
    List<String> byRole = new ArrayList<>();
    IntStream.rangeClosed(1, 4).forEach(role -> byRole.addAll(cells(needs, role)));
    byRole.addAll(cells(tables.get("wrapper_reach").subList(0, 5), 3));
    assertThat(cells("wrapper-needs", 1)).isEqualTo(byRole);
    assertThat(cells("trend-wrapper-signatures", 0))
        .isEqualTo(cells(tables.get("wrapper_trend"), 0, 1, 2, 3, 4, 5));
    assertThat(cells("attribute-reads", 0))
        .startsWith(cells(tables.get("attributes").subList(0, 2), 0, 1, 3).toArray(String[]::new));
    assertThat(cells(tables.get("arrow_reach"), 1))
        .startsWith(cells("arrow-reach", 1).toArray(String[]::new));
    assertThat(cells("arrow-headers", 0)).isEqualTo(cells(tables.get("arrow_headers"), 0, 1));
    assertThat(cells("arrow-places", 0)).isEqualTo(cells(tables.get("arrow_places"), 0, 1));
    assertThat(cells("proposal-coverage", 1))
        .isEqualTo(cells(tables.get("proposal_coverage"), 2, 4));
    assertThat(cells("proposal-length", 1))
        .isEqualTo(cells(tables.get("proposal_common_lengths"), 1, 3));
  }

  private List<String> cells(String card, int skipped) throws Exception {
    return browser.table(card).stream().flatMap(row -> row.stream().skip(skipped)).toList();
  }

  /** The page's charts have no intervals. */
  private static List<String> cells(List<List<String>> rows, int... columns) {
    return rows.stream()
        .flatMap(row -> IntStream.of(columns).mapToObj(i -> row.get(i).replaceAll(", CI.*", "")))
        .toList();
  }
}
