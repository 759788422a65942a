package org.callablecensus.pipeline.reporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.w3c.dom.Element;

/** The dashboard from {@code file://}. The figures are those of {@link SampleFiguresIT}. */
class DashboardIT {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;

  private Browser browser;

  /** Before each, so that without a browser each is counted as skipped. */
  @BeforeEach
  void startBrowser() throws Exception {
    browser = Browser.shared();
  }

  @AfterEach
  void noErrorAndNoRequest() throws Exception {
    if (browser != null) {
      browser.assertQuiet();
    }
  }

  @Test
  void filtersChangeTheFiguresAndLiveInTheUrl() throws Exception {
    open(Corpus.SAMPLE, "", DESKTOP);
    assertShorthand("66.7%", "22 of 33 annotations");
    browser.click("[name=weight] [value=mean]");
    assertShorthand("68.1%", "mean of 3 repositories");
    browser.click("#reset");
    browser.click("[name=label] [value=typed]");
    assertShorthand("66.7%", "16 of 24 annotations");
    browser.click("#repositories-summary");
    browser.click("#repository-list [value=courier]");
    browser.click("[name=until] [value='2022-12-31']");
    assertShorthand("69.2%", "9 of 13 annotations");
    assertThat(browser.driver.getCurrentUrl())
        .endsWith("#repository=courier&label=typed&until=2022-12-31");
    browser.driver.navigate().refresh();
    assertShorthand("69.2%", "9 of 13 annotations");
    browser.driver.navigate().back();
    assertShorthand("60.0%", "9 of 15 annotations");
  }

  @Test
  void asNeededStandsBesideAsWritten() throws Exception {
    open(Corpus.SAMPLE, "", DESKTOP);
    assertThat(browser.text("#needed-shorthand")).contains("48.7–53.8%", "19 to 21 of 39");
    assertThat(browser.text("#needed-no_evidence")).contains("5.1%", "2 of 39");
    assertThat(browser.element("#needed-shorthand").getRect().getY())
        .isEqualTo(browser.element("#tile-shorthand").getRect().getY());
  }

  @Test
  void aChangeShowsBeforeAndAfter() throws Exception {
    open(Corpus.SAMPLE, "#from=2022-12-31", DESKTOP);
    assertThat(browser.table("changes-when"))
        .containsExactly(
            List.of("2022-12-31", "3", "0", "1", "0", "0"),
            List.of("2024-12-31", "4", "0", "0", "0", "0"));
    browser.click("#changes-when td:nth-child(4) button");
    assertThat(browser.texts(".example"))
        .singleElement()
        .asString()
        .contains("func in retried", "Before, 2020-12-31: Loose", "courier/courier/bus.py:37")
        .contains("After, 2022-12-31: Precise: paramspec", "src/courier/decorators.py:30");
  }

  @Test
  void guessedDatesAndMixedMethodsAreSaid() throws Exception {
    Path folder = Files.createDirectories(Tools.WORK.resolve("undated"));
    Path archive = folder.resolve("undated-1.0.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      ZipEntry entry = new ZipEntry("undated-1.0/a.py");
      entry.setTimeLocal(LocalDateTime.of(1980, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write("def run(f): f()".getBytes(UTF_8));
    }
    Path result = folder.resolve("result");
    Tools.census("run", archive, "--out", result);
    Path page = folder.resolve("merged.html");
    Tools.census("report", Fixtures.FORMAT_1_RESULT, result, "--out", page);
    browser.open(page, "", DESKTOP);
    assertThat(browser.text("#notices")).contains("different methods");
    assertThat(browser.text("#guess-note")).contains("guess");
    assertThat(browser.text("#trend-loose .note")).contains("guesses", "The method changes");
    assertThat(browser.table("trend-loose")).last().asInstanceOf(LIST).endsWith("1");
  }

  @Test
  void untypedCodeLeadsWithItsCalls() throws Exception {
    open(Corpus.SAMPLE, "#repository=ledgerbook", DESKTOP);
    assertShorthand("53.8%", "7 of 13 calls");
    assertThat(browser.text("#scope")).startsWith("4 files in ledgerbook, as of 2022-12-31.");
  }

  @Test
  void anEmptyPopulationSaysSo() throws Exception {
    open(Corpus.SAMPLE, "#repository=ledgerbook", DESKTOP);
    assertThat(browser.texts("#categories text")).filteredOn("None to count"::equals).hasSize(2);
  }

  @Test
  void filtersThatMatchNothingSaySo() throws Exception {
    open(Corpus.SAMPLE, "#repository=gridcalc&until=2019-01-01&from=nonsense", DESKTOP);
    assertThat(browser.text("#nothing")).isEqualTo("No snapshot matches these filters.");
  }

  @Test
  void figuresAndBarsShowTheirExamples() throws Exception {
    open(Corpus.SAMPLE, "", DESKTOP);
    browser.click("#tile-complex");
    assertThat(browser.text("#examples-figure")).isEqualTo("6.1% (2/33)");
    assertThat(browser.texts(".example")).hasSize(2);
    assertThat(browser.text(".example"))
        .contains("courier/src/courier/workers.py:29", "Callable[Concatenate[int, ...], None]");
    browser.click("#examples button");

    new Actions(browser.driver)
        .click(browser.element("#categories path[fill='#e69f00']"))
        .perform();
    assertThat(browser.text("#examples-title")).endsWith("Annotations, ParamSpec");
    assertThat(browser.text("#examples-body")).contains("27.3% (9/33)", "(**P) -> float");
    browser.click("#examples button");

    WebElement firstPoint = browser.element("#trend-loose path[fill='#56b4e9']");
    browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", firstPoint);
    new Actions(browser.driver).moveToElement(firstPoint, 6, 6).click().perform();
    assertThat(browser.text("#examples-title")).contains("2018-12-31");
    assertThat(browser.text("#examples-figure")).isEqualTo("83.3% (5/6)");
  }

  @Test
  void trendAgreesWithTheReportAndOffersAConstantPanel() throws Exception {
    open(Corpus.SAMPLE, "", DESKTOP);
    assertThat(browser.text("#trend-note")).contains("from 2 repositories to 4");
    assertThat(browser.text("#trend-categories .chart")).contains("3.8", "3.10", "3.12");
    browser.click("#trend-categories .actions button");
    assertTrendTableIs("trend");
    browser.click("#panel-switch");
    assertTrendTableIs("trend_panel");
    browser.click("#trend-categories td button");
    assertThat(browser.text("#examples-body")).contains("100.0% (6/6)", "courier/courier/bus.py");
  }

  @Test
  void phoneNeedsNoSidewaysScrolling() throws Exception {
    open(Corpus.SAMPLE, "", PHONE);
    browser.click("#trend-categories .actions button");
    browser.click("#report summary");
    assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(PHONE);
  }

  @Test
  void oneSnapshotSaysHowToGetATrend() throws Exception {
    open(Corpus.MARKUP, "", DESKTOP);
    assertThat(browser.text("#trend-note")).contains("no trend yet", "--every quarter");
    assertShorthand("100.0%", "4 of 4 annotations");
  }

  @Test
  void markupInTheCorpusStaysText() throws Exception {
    open(Corpus.MARKUP, "#population=calls", DESKTOP);
    browser.click("#by-repository .actions button");
    assertThat(browser.texts("#by-repository td:first-child"))
        .containsAll(Corpus.MARKUP_TEXTS.subList(0, 3));
    new Actions(browser.driver)
        .moveToElement(browser.element("#by-repository .chart"), 0, -10)
        .perform();
    assertThat(browser.element("#by-repository .chart strong").getDomProperty("textContent"))
        .isIn(Corpus.MARKUP_TEXTS);
    browser.click("#tile-shorthand");
    assertThat(browser.text("#examples-body")).contains(Corpus.MARKUP_TEXTS.subList(0, 3));
    assertThat(browser.driver.executeScript("return document.images.length")).isEqualTo(0L);
  }

  @Test
  void chartsSaveAsImages() throws Exception {
    open(Corpus.MARKUP, "", DESKTOP);
    browser.click("#by-repository .actions button:nth-child(2)");
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(downloaded("by-repository.svg").toFile())
            .getDocumentElement();
    assertThat(svg.getTextContent()).contains("Repositories", "100.0%", "</script><img");
    browser.click("#by-repository .actions button:nth-child(3)");
    assertThat(ImageIO.read(downloaded("by-repository.png").toFile()).getWidth()).isEqualTo(1800);
  }

  private void open(Corpus corpus, String fragment, int width) throws Exception {
    browser.open(corpus.result().resolve("index.html"), fragment, width);
  }

  private void assertShorthand(String value, String basis) {
    assertThat(browser.text("#tile-shorthand")).contains(value, basis);
  }

  private void assertTrendTableIs(String table) throws Exception {
    List<String> cells =
        Corpus.SAMPLE.tables().get(table).stream().flatMap(row -> row.stream().limit(5)).toList();
    assertThat(browser.texts("#trend-categories td")).isEqualTo(cells);
  }

  /** Chromium gives a download its name only once it is whole. */
  private Path downloaded(String name) throws InterruptedException {
    Path file = browser.downloads.resolve(name);
    for (int tries = 0; tries < 600 && !Files.exists(file); tries++) {
      Thread.sleep(100);
    }
    return file;
  }
}
