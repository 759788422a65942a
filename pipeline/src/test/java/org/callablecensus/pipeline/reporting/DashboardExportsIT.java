package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.callablecensus.reports.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

/** What is saved or copied from the dashboard must stand alone. */
class DashboardExportsIT extends BrowserFixture {
  @TempDir Path temp;

  @Test
  void aSavedChartSaysWhatItCounts() throws Exception {
    openSample("#in-detail&repository=courier");
    assertThat(saved("trend-loose")).contains("Loose annotations", "courier, 2018-12-31 to 2024");
    browser.changeFragment("#label=typed&tests=exclude");
    assertThat(saved("proposal-length"))
        .contains("courier and gridcalc, labelled typed", "test files are left out")
        .contains("shorthand: PEP 677's arrow", "xor: PEP 677's arrow, or every name");
    browser.changeFragment("#panel=constant");
    assertThat(saved("trend-async"))
        .contains("courier and ledgerbook", "Constant panel", "test files are included.")
        .doesNotContain("4 repositories");
    browser.click("#trend-async .png");
    assertThat(ImageIO.read(downloaded("trend-async.png").toFile()).getWidth()).isEqualTo(1800);
  }

  @Test
  void onlyAChartOfMeansSaysSoAndAnSvgScales() throws Exception {
    openSample("#in-detail&weight=mean&from=2022-12-31");
    assertThat(saved("changes-when")).contains("2020-12-31 to 2024-12-31").doesNotContain("means");
    assertThat(saved("changes-outcomes")).contains("2018-12-31 to 2024-12-31", "Shares are means");
    assertThat(saved("by-repository")).doesNotContain("means");
    assertThat(downloaded("by-repository.svg")).content().contains("viewBox=\"0 0 900 ");
  }

  @Test
  void markupStaysTextInImagesAndCopiedTables() throws Exception {
    open(Corpus.MARKUP, "", DESKTOP);
    assertThat(saved("by-repository")).contains("Repositories", "100.0%", "</script><img");

    List<List<String>> table = browser.table("by-repository");
    for (Map.Entry<String, String> format : Map.of("md", "Markdown", "rst", "reST").entrySet()) {
      String text = browser.copied("by-repository", format.getValue());
      assertThat(text).contains("files in 4 repositories, as of");
      Path file = Files.writeString(temp.resolve(format.getKey()), text);
      String read =
          Tools.python(Tools.PYTHON_SOURCES.resolve("read_tables.py"), format.getKey(), file);
      assertThat(Json.MAPPER.readValue(read, Object.class)).isEqualTo(List.of(table));
    }
  }

  @Test
  void draggingInATableSelectsText() throws Exception {
    openSample("#forms");
    browser.table("forms");
    new Actions(browser.driver)
        .moveToElement(browser.inView("#forms td span"), -30, 0)
        .clickAndHold()
        .moveByOffset(50, 0)
        .release()
        .perform();
    assertThat((String) browser.driver.executeScript("return String(getSelection())"))
        .contains("%");
    assertThat(browser.element("#examples").isDisplayed()).isFalse();
  }

  /** The text of a card's chart, saved as SVG. */
  private String saved(String card) throws Exception {
    browser.click("#" + card + " .svg");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(downloaded(card + ".svg").toFile())
        .getDocumentElement()
        .getTextContent();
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
