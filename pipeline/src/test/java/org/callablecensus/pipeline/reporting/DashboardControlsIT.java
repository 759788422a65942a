package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Filters, addresses, the menu, the dialog and legends, worked as a reader would. */
class DashboardControlsIT extends BrowserFixture {
  @Test
  void filtersChangeTheFiguresAndLiveInTheUrl() throws Exception {
    openSample("#population=annotations");
    browser.click("[name=weight] [value=mean]");
    assertThat(browser.text("#tile-shorthand")).contains("Mean of 3 repositories");
    browser.click("#reset");
    browser.click("[name=label] [value=typed]");
    browser.click("[name=tests] [value=exclude]");
    browser.click("[name=until] [value='2022-12-31']");
    assertAddress("#label=typed&tests=exclude&until=2022-12-31");
    browser.driver.navigate().refresh();
    assertThat(browser.text("#scope"))
        .contains("typed, as of 2022-12-31", "test files are left out");
    browser.driver.navigate().back();
    assertThat(browser.text("#scope")).contains("2024-12-31", "test files are left out");
    browser.changeFragment("#repository=gridcalc&until=2019-01-01&from=nonsense");
    assertThat(browser.text("#nothing")).isEqualTo("No snapshot matches these filters.");
  }

  @Test
  void theMenuHasAllNoneAndExclude() throws Exception {
    openSample("#in-detail");
    assertThat(browser.top("#filters")).as("in view, far down the page").isZero();
    browser.click("#repositories-summary");
    browser.click("#repository-list [value=courier]");
    assertAddress("#exclude=courier");
    assertThat(browser.text("#repositories-summary")).isEqualTo("All but courier");
    assertThat(browser.text("#scope")).contains("3 repositories, without courier");
    browser.click("#no-repositories");
    assertThat(browser.element("#nothing").isDisplayed()).isTrue();
    browser.click("#repository-list [value=gridcalc]");
    assertAddress("#repository=gridcalc");
    browser.click("#all-repositories");
    assertThat(browser.text("#repositories-summary")).isEqualTo("All 4");
    new Actions(browser.driver).sendKeys(Keys.ESCAPE).perform();
    assertThat(browser.element("#repositories").getDomProperty("open")).isEqualTo("false");
  }

  @Test
  void backClosesTheDialogAndADragDoesNot() throws Exception {
    openSample("");
    browser.click("[name=label] [value=typed]");
    browser.click("#tile-complex button");
    new Actions(browser.driver)
        .clickAndHold(browser.element("#examples pre"))
        .moveToLocation(5, 400)
        .release()
        .perform();
    assertThat(browser.element("#examples").isDisplayed()).isTrue();
    browser.driver.navigate().back();
    browser.element("#examples:not([open])");
    assertAddress("#label=typed");

    // Closed in another way, it leaves no step for Back to take.
    browser.click("#tile-complex button");
    browser.closeDialog();
    browser.driver.navigate().back();
    assertThat(browser.text("#scope")).contains("4 repositories");
  }

  @Test
  void chartsHaveAnchorsAndLeadToTheReport() throws Exception {
    openSample("#trend-loose&tests=exclude");
    assertThat(browser.top("#trend-loose")).isBetween(60L, 120L);
    assertThat(browser.texts(".card:not(:has(.to-report)) h3, nav:not(:has(a))")).isEmpty();
    browser.click("#forms h3 a");
    assertAddress("#forms&tests=exclude");
    browser.click("#forms .to-report");
    assertAddress("#report-forms&tests=exclude");
    assertThat(browser.top("#report-forms")).isBetween(60L, 120L);
    browser.click("#report li a");
    assertThat(browser.driver.getCurrentUrl()).endsWith("&tests=exclude");
  }

  @Test
  void theAxisFitsTheLinesThatAreShown() throws Exception {
    openSample("");
    assertThat(browser.texts("#trend-categories text")).contains("100%", "3.8 Protocol");
    browser.clickText("#trend-categories text", "Shorthand");
    assertThat(browser.texts("#trend-categories text")).contains("30%").doesNotContain("100%");
  }

  @Test
  void aPhoneNeedsNoSidewaysScrollingAndNoLabelsOverlap() throws Exception {
    open(Corpus.SAMPLE, "#exclude=gridcalc", PHONE);
    assertThat(browser.text("#filters")).isEqualTo("Filters All but gridcalc");
    browser.click("#filters-toggle");
    browser.click("#repositories-summary");
    browser.table("trend-categories");
    browser.driver.executeScript("document.getElementById('report').open = true");
    assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(PHONE);
    assertThat(browser.illegibleLabels()).isEqualTo(List.of());
  }

  private void assertAddress(String fragment) {
    assertThat(browser.driver.getCurrentUrl()).endsWith("index.html" + fragment);
  }
}
