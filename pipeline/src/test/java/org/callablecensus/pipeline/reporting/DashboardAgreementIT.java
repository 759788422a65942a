package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.reporting.Rearranged.Entry;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The page takes shares and trends in JavaScript, and the report in SQL and Java. Under any filter,
 * the page must show the report of a corpus that has only what the filter lets through.
 */
class DashboardAgreementIT {
  /** Each repository goes round one of these, so that callbacks change again and again. */
  private static final List<List<String>> VERSIONS =
      List.of(
          List.of("courier 2018", "courier 2020", "courier 2024"),
          List.of("ledgerbook 2022", "gridcalc 2024", "easel-stubs 2024"),
          List.of("courier 2018", "courier 2020"));

  @TempDir Path temp;
  private Browser browser;

  @BeforeEach
  void startBrowser() throws Exception {
    browser = Browser.shared();
  }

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
    assertAgree(page, "label=l0", report(entries, entry -> entry.number() != 1));
    assertAgree(
        page,
        "repository=r1&repository=r2&until=2017-09-30",
        report(entries, e -> e.number() > 0 && e.date().isBefore(LocalDate.of(2017, 10, 1))));
  }

  @Test
  void whereSmallRepositoriesArePooled() throws Exception {
    List<Entry> entries = new ArrayList<>();
    for (int repository = 0; repository < 110; repository++) {
      for (int month = repository % 3; month < 57; month++) {
        LocalDate date = LocalDate.of(2016, 1, 1).plusMonths(month);
        entries.add(entry(repository, 2, (month + repository) / 20, date));
      }
    }
    Report all = report(entries, entry -> true);
    Path page = Files.writeString(temp.resolve("page.html"), all.render(ReportFormat.HTML));
    assertAgree(page, "", all);
    assertThat(browser.text("#notices")).contains("largest of the 110 repositories");
    assertThat(browser.element("[name=weight]").isDisplayed()).isFalse();
    assertAgree(
        page,
        "label=l1&until=2017-01-01",
        report(entries, e -> e.number() % 2 == 1 && e.date().isBefore(LocalDate.of(2017, 1, 2))));
  }

  private static Entry entry(int repository, int project, int version, LocalDate date) {
    List<String> versions = VERSIONS.get(project);
    return new Entry(repository, date, versions.get(version % versions.size()));
  }

  private Report report(List<Entry> entries, Predicate<Entry> test) throws Exception {
    return Rearranged.report(entries.stream().filter(test).toList(), temp);
  }

  private void assertAgree(Path page, String filter, Report report) throws Exception {
    Map<String, List<List<String>>> tables = Corpus.tables(report.render(ReportFormat.JSON));
    browser.open(page, "#" + filter, 1280);
    assertThat(cells("trend-categories", 0)).isEqualTo(cells(tables.get("trend"), 0, 1, 2, 3, 4));
    assertThat(cells("categories", 1)).isEqualTo(cells(tables.get("categories"), 2));
    assertThat(cells("as-needed", 1)).isEqualTo(cells(tables.get("as_needed"), 2));
    assertThat(cells("changes-outcomes", 1)).isEqualTo(cells(tables.get("changes"), 1, 2));
    assertThat(cells("hindsight", 1))
        .isEqualTo(cells(tables.get("hindsight").subList(0, 3), 1, 2, 3));
    assertThat(cells("tests", 1))
        .isEqualTo(
            IntStream.of(1, 3, 5)
                .boxed()
                .flatMap(i -> cells(tables.get("calls_and_tests"), i).stream())
                .toList());
    List<List<String>> busy =
        browser.table("changes-when").stream()
            .filter(row -> !row.subList(2, 6).stream().allMatch("0"::equals))
            .toList();
    assertThat(cells(busy, 0, 2, 3, 4, 5))
        .isNotEmpty()
        .isEqualTo(cells(tables.get("changes_over_time"), 0, 1, 2, 3, 4));

    browser.changeFragment("#weight=mean&" + filter);
    boolean hasMeans = browser.element("[name=weight]").isDisplayed();
    assertThat(cells("categories", 1)).isEqualTo(cells(tables.get("categories"), hasMeans ? 3 : 2));
    browser.changeFragment("#panel=constant&" + filter);
    assertThat(cells("trend-categories", 0))
        .isEqualTo(cells(tables.get("trend_panel"), 0, 1, 2, 3, 4));
    browser.assertQuiet();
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
