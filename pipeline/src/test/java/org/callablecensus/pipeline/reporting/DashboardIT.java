package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

/** What the dashboard says. The figures are those of {@link SampleFiguresIT}. */
class DashboardIT extends BrowserFixture {
  @TempDir Path temp;

  @Test
  void theTableAndItsExplanationAreOnTheFirstScreen() throws Exception {
    Path page = Corpus.SAMPLE.result().resolve("index.html");
    browser.open(page, "", 1366, 657);
    assertThat(browser.scrolled()).isZero();
    assertThat(browser.bottom("#tiles")).isLessThanOrEqualTo(657);
    assertThat(browser.bottom("#readings p:last-child")).isLessThanOrEqualTo(657);
    assertThat(browser.texts("[id^=tile-] .value")).containsExactly("54.8%", "26.2%", "19.0%");
    assertThat(browser.text("#tile-shorthand")).contains("23 types", "Includes 8 loose types");
    assertThat(browser.text("#tile-shorthand .warning"))
        .isEqualTo("One repository, courier, has 43.5% of these types.");
    assertThat(browser.text("#readings")).contains("81.0%");
    assertThat(browser.text("#tiles tfoot tr:last-child td")).isEqualTo("81.0%");
    assertThat(browser.text("#opening-note")).contains("33 Callable annotations", "36 calls");
    assertThat(
            browser.texts("[id^=needed-] .value").stream()
                .map(share -> Integer.parseInt(share.replaceAll("\\D", ""))))
        .hasSize(4)
        .satisfies(tenths -> assertThat(tenths.stream().mapToInt(n -> n).sum()).isEqualTo(1000));

    browser.open(page, "", PHONE);
    assertThat(browser.top("#readings") - browser.bottom("#tiles")).isBetween(0L, 16L);
  }

  @Test
  void eightQuestionsComeBeforeAFoldedAppendix() throws Exception {
    openSample("");
    assertThat(browser.texts("#figures > section > h2"))
        .hasSize(8)
        .allMatch(title -> title.endsWith("?"));
    assertThat(browser.texts("#figures > section > h2 + .answer")).hasSize(7);
    assertThat(browser.texts("#figures > section .card:nth-child(3)")).isEmpty();
    assertThat(browser.texts("#proposals > #proposal-gain:first-child")).hasSize(1);
    assertThat(browser.element("#as-needed").isDisplayed()).isFalse();
    assertThat(browser.text("#wrappers-section .warning")).endsWith("100.0% are in courier.");
  }

  @Test
  void aMoveSaysThatNewcomersAreLeftOut() throws Exception {
    openSample("#since");
    assertThat(browser.text("#over-time .answer"))
        .contains(
            "Since 2022-12-31, in the 3 repositories", "leaves out gridcalc, which joined later");
    assertThat(browser.texts("#since .move"))
        .hasSize(7)
        .allMatch(move -> move.endsWith(", leaving out 1 repository that joined later"));
  }

  /** The wheel has five declared types: a protocol, a precise one, and three loose ones. */
  @Test
  void theNeedsOfASmallPackage() throws Exception {
    open(Corpus.WHEEL, "#as-needed", DESKTOP);
    assertThat(browser.texts("[id^=needed-] .value"))
        .containsExactly("40.0%", "0.0%", "40.0%", "20.0%");
    assertThat(browser.text("#needed-dynamic")).isEqualTo("1 dynamic type");
    assertThat(browser.text("#as-needed .note")).contains("hooks.Hook of hooks alone makes 75.0%");
    assertThat(browser.table("closure-needs"))
        .as("without the wrapper that passes on only **kwargs")
        .extracting(row -> row.get(1))
        .containsExactly("50.0% (1/2)", "0.0% (0/2)", "50.0% (1/2)", "0.0% (0/2)");

    // PEP 821 spells both complex types. A proposal from a file follows the ten.
    assertThat(browser.table("proposal-gain").get(2))
        .containsExactly("unpack: PEP 821's Unpack", "100.0% (2/2)");
    assertThat(browser.table("proposal-gain-kinds").get(2))
        .endsWith("50.0% (1/2)", "50.0% (1/2)", "0.0% (0/2)");
    assertThat(browser.table("proposal-gain").get(10))
        .containsExactly("def_arrow: An arrow after def", "0.0% (0/2)");
    assertThat(browser.table("proposal-coverage").get(10)).endsWith("100.0% (4/4)", "0.0% (0/1)");
  }

  @Test
  void lengthsAreComparedOnCommonTypes() throws Exception {
    openSample("#proposal-length");
    assertThat(browser.text("#proposal-length .note"))
        .containsPattern("the \\d+ Callables and 3 protocols that every proposal");
    List<List<String>> rows = browser.table("proposal-length");
    for (int column : List.of(1, 2)) {
      assertThat(rows.stream().map(row -> row.get(column).replaceAll(".*/", "")).distinct())
          .as("the characters of today's spelling")
          .hasSize(1);
    }
  }

  @Test
  void aMeanHasItsTrueCountAtEachPoint() throws Exception {
    openSample("#weight=mean&panel=constant&from=2020-12-31");
    // Of the three in the panel, ledgerbook has no types.
    assertThat(browser.table("trend-categories")).extracting(row -> row.get(1)).containsOnly("2");
    assertThat(browser.text("#trend-note")).contains("3 repositories", "anything to count");
    browser.changeFragment("#panel=constant&from=2020-12-31");
    assertThat(browser.table("trend-categories")).extracting(row -> row.get(1)).containsOnly("3");
  }

  @Test
  void aPointWithVeryFewRowsIsMarked() throws Exception {
    // The sample has 6 annotations in 2018, and over ten at every later date.
    openSample("#trend-loose");
    assertThat(browser.text("#trend-loose .note")).contains("pale point", "fewer than 10");
    String drawn =
        """
        const { series } = echarts.getInstanceByDom(document.querySelector("#trend-loose .chart")).getOption();
        return series.filter(({ name }) => name === "Loose").map(({ lineStyle, data }) =>
          `${lineStyle.type}: ${data.filter(({ value }) => value[1] !== null).map(({ value }) => value[0].slice(0, 4))}`);
        """;
    assertThat(browser.driver.executeScript(drawn))
        .isEqualTo(List.of("solid: 2020,2022,2024", "dotted: 2018,2020"));
    browser.changeFragment("#trend-loose&from=2020-12-31");
    assertThat(browser.text("#trend-loose .note")).doesNotContain("pale");
  }

  @Test
  void olderResultsSayWhatIsNotCounted() throws Exception {
    Path page = page("<i>Q&A</i>", Fixtures.FORMAT_1_RESULT);
    browser.open(page, "#in-detail", DESKTOP);
    assertThat(browser.text("h1")).isEqualTo("<i>Q&A</i>");
    assertThat(browser.driver.getTitle()).startsWith("<i>Q&A</i>");
    assertThat(
            browser.texts(
                ":is(#wrappers, #attributes, #arrows, #proposals) .card, #complex-reasons"))
        .hasSizeGreaterThan(6)
        .allSatisfy(card -> assertThat(card).contains("Not counted").doesNotContain("0.0%"));
    assertThat(Files.readString(page)).doesNotContain(Tools.ROOT.toString(), temp.toString());
  }

  @Test
  void guessedDatesAndMixedMethodsAreSaid() throws Exception {
    Path page = page("Merged", Fixtures.FORMAT_1_RESULT, Corpus.WHEEL.result());
    browser.open(page, "#in-detail", DESKTOP);
    assertThat(browser.text("#notices")).contains("different methods");
    assertThat(browser.text("#guess-note")).contains("guess");
    assertThat(browser.text("#trend-loose .note")).contains("guesses", "The method changes");
    assertThat(browser.table("trend-loose")).last().asInstanceOf(LIST).endsWith("1");
    assertThat(browser.text("#arrow-reach .note")).contains("Not counted in", "older method");
    assertThat(browser.table("trend-arrow-reach").get(0)).contains("not counted");
    assertThat(Files.readString(page)).doesNotContain(Tools.ROOT.toString(), temp.toString());
  }

  @Test
  void untypedCodeLeadsWithItsCalls() throws Exception {
    openSample("#categories&repository=ledgerbook");
    assertThat(browser.text("#tile-shorthand")).contains("53.8%", "7 calls");
    assertThat(browser.text("#scope"))
        .startsWith("Counted 4 files in ledgerbook, as of 2022-12-31.");
    assertThat(browser.texts("#categories text")).filteredOn("None to count"::equals).hasSize(2);
  }

  @Test
  void markupInTheCorpusStaysText() throws Exception {
    open(Corpus.MARKUP, "#population=calls", DESKTOP);
    assertThat(browser.text("#trend-note")).contains("no trend yet", "--every quarter");
    browser.click("#by-repository .actions button");
    assertThat(browser.texts("#by-repository td:first-child"))
        .containsAll(Corpus.MARKUP_TEXTS.subList(0, 3));
    new Actions(browser.driver)
        .moveToElement(browser.inView("#by-repository .chart"), 0, -10)
        .perform();
    assertThat(browser.element("#by-repository .chart strong").getDomProperty("textContent"))
        .isIn(Corpus.MARKUP_TEXTS);
    browser.click("#tile-shorthand button");
    assertThat(browser.text("#examples-body")).contains(Corpus.MARKUP_TEXTS.subList(0, 3));
    assertThat(browser.driver.executeScript("return document.images.length")).isEqualTo(0L);
  }

  private Path page(String title, Path... folders) throws Exception {
    try (Results results = Results.open(List.of(folders))) {
      Report report = Report.of(results, FileSelection.DEFAULT).titled(title);
      return Files.writeString(temp.resolve("page.html"), report.render(ReportFormat.HTML));
    }
  }
}
