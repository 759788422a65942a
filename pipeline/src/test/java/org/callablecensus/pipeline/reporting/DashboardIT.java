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
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

/** What the dashboard says. The figures are those of {@link SampleFiguresIT}. */
class DashboardIT extends BrowserFixture {
  @TempDir Path temp;

  @Test
  void theFirstScreenHasTwoHeadlinesInPlainWords() throws Exception {
    openSample("");
    assertThat(browser.text("#tiles")).contains("(int, str) -> bool", "ParamSpec or *Ts");
    assertThat(browser.texts("[id^=tile-] .value")).containsExactly("54.8%", "26.2%", "19.0%");
    assertThat(browser.text("#tile-shorthand")).contains("23 of 42 types", "Includes 19.0% loose");
    assertThat(browser.top("#needed-shorthand")).isEqualTo(browser.top("#tile-shorthand"));
    assertThat(browser.text("#needed-complex .value")).matches("[\\d.]+–[\\d.]+%");
    assertThat(browser.text("#difference")).contains("takes 8 loose annotations as shorthand");
    assertThat(browser.text("#tile-shorthand .warning")).contains("courier makes");
    assertThat(browser.text("#tile-shorthand .move")).endsWith("since 2022-12-31");
    assertThat(browser.text("#since"))
        .contains("3 repositories at both", "Joined since", "gridcalc");
    assertThat(browser.top("nav")).as("all of that on one screen").isLessThan(900);
    assertThat(browser.text("#details #as-needed h3")).isEqualTo("Callbacks, counted by use");
  }

  @Test
  void aDominantTypeAndAProposalFromAFileAreNamed() throws Exception {
    Path source = Files.createDirectory(temp.resolve("hooks"));
    Files.writeString(
        source.resolve("hooks.py"),
        """
        from typing import Callable, Protocol
        class Hook(Protocol):
            def __call__(self, *, key: int) -> None: ...
        def a(hook: Hook): ...
        def b(hook: Hook): ...
        def c(hook: Hook, done: Callable[[], None]): ...
        """);
    Path proposal =
        Files.writeString(
            temp.resolve("def_arrow.toml"),
            """
            name = "def_arrow"
            description = "An arrow after def"
            like = "shorthand"
            template = "{async}def ({parameters}) -> {returns}"
            """);
    Tools.census("run", source, "--proposal", proposal, "--out", temp.resolve("result"));
    browser.open(temp.resolve("result/index.html"), "", DESKTOP);
    assertThat(browser.text("#as-needed .note")).contains("hooks.Hook of hooks makes 100.0%");
    assertThat(browser.text("#needed-complex")).contains("1 of 2 types");

    // A proposal from a file follows the ten: `def () -> None` against `Callable[[], None]`.
    assertThat(browser.table("proposal-coverage").get(10)).endsWith("100.0% (1/1)", "0.0% (0/1)");
    assertThat(browser.table("proposal-length").get(10))
        .satisfies(row -> assertThat(row.get(0)).isEqualTo("def_arrow: An arrow after def"))
        .contains("77.8% (14/18)");
  }

  @Test
  void lengthsAreComparedOnCommonTypes() throws Exception {
    openSample("");
    assertThat(browser.text("#proposal-length .note"))
        .containsPattern("on the same \\d+ Callables and 3 protocols");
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
    Path page = temp.resolve("old.html");
    Tools.census("report", Fixtures.FORMAT_1_RESULT, "--title", "<i>Q&A</i>", "--out", page);
    browser.open(page, "", DESKTOP);
    assertThat(browser.text("h1")).isEqualTo("<i>Q&A</i>");
    assertThat(browser.driver.getTitle()).startsWith("<i>Q&A</i>");
    assertThat(browser.texts(":is(#wrappers, #attributes, #arrows) .card, #complex-reasons"))
        .hasSizeGreaterThan(6)
        .allSatisfy(card -> assertThat(card).contains("Not counted").doesNotContain("0.0%"));
    assertThat(Files.readString(page)).doesNotContain(Tools.ROOT.toString(), temp.toString());
  }

  @Test
  void guessedDatesAndMixedMethodsAreSaid() throws Exception {
    Path archive = temp.resolve("undated-1.0.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      ZipEntry entry = new ZipEntry("undated-1.0/a.py");
      entry.setTimeLocal(LocalDateTime.of(1980, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write("def run(f): f()".getBytes(UTF_8));
    }
    Path result = temp.resolve("result");
    Tools.census("run", archive, "--out", result);
    Path page = temp.resolve("merged.html");
    Tools.census("report", Fixtures.FORMAT_1_RESULT, result, "--out", page);
    browser.open(page, "", DESKTOP);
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
    openSample("#repository=ledgerbook");
    assertThat(browser.text("#tile-shorthand")).contains("53.8%", "7 of 13 calls");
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
}
