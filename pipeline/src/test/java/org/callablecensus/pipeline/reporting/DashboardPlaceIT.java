package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** The page scrolls only when the reader asks it to, and its address says where the reader is. */
class DashboardPlaceIT extends BrowserFixture {
  @Test
  void usingTheBarOfFiltersDoesNotScroll() throws Exception {
    openSample("#trend-needed");
    long top = browser.top("#trend-needed");
    long scrolled = browser.scrolled();
    browser.click("[name=label]");
    browser.press(Keys.ESCAPE, Keys.TAB, Keys.TAB);
    browser.click("#repositories-summary");
    browser.press(Keys.TAB, Keys.ESCAPE);
    assertThat(browser.scrolled()).isEqualTo(scrolled);

    browser.click("#repositories-summary");
    browser.click("#no-repositories");
    assertThat(browser.scrolled()).isEqualTo(scrolled);
    assertThat(browser.text("#nothing")).isEqualTo("No repository is selected.");
    assertThat(browser.top("#nothing")).isBetween(0L, 120L);
    assertThat(browser.element("#trend-needed").isDisplayed()).isFalse();
    browser.click("#all-repositories");
    assertThat(browser.top("#trend-needed")).isEqualTo(top);
  }

  @Test
  void aDialogLeavesThePageWhereItIs() throws Exception {
    openSample("");
    browser.click("nav [data-anchor=wrappers-section]");
    browser.click("#arrow-places path[fill='#44546a']");
    long scrolled = browser.scrolled();
    new Actions(browser.driver)
        .scrollFromOrigin(ScrollOrigin.fromViewport(20, 400), 0, 300)
        .perform();
    assertThat(browser.scrolled()).as("behind the dialog").isEqualTo(scrolled);
    browser.closeDialog();
    assertThat(browser.scrolled()).isEqualTo(scrolled);
  }

  @Test
  void anAddressHasThePlaceAndTheHiddenLines() throws Exception {
    openSample("");
    browser.click("nav [data-anchor=over-time]");
    browser.click("[name=tests] [value=exclude]");
    assertThat(browser.fragment()).isEqualTo("#over-time&tests=exclude");
    assertThat(browser.texts("#trend-categories text")).contains("100%");
    browser.element("#trend-categories .legend button").click();
    long top = browser.top("#trend-needed");

    openSample(browser.fragment());
    assertThat(browser.top("#trend-needed")).isEqualTo(top);
    assertThat(browser.texts(".legend [aria-pressed=false]")).containsExactly("Shorthand");
    assertThat(browser.texts("#trend-categories text")).as("the axis fits").doesNotContain("100%");

    // The place is where the reader has scrolled to, not the last link that was followed.
    browser.driver.executeScript("document.getElementById('calls-by-shape').scrollIntoView()");
    browser.click("[name=weight] [value=mean]");
    assertThat(browser.fragment()).startsWith("#calls-by-shape&tests=exclude&weight=mean&hide=");
  }

  @Test
  void theReportSaysInViewThatItIgnoresTheFilters() throws Exception {
    openSample("#forms&until=2020-12-31");
    browser.click("#forms .to-report");
    assertThat(browser.fragment()).isEqualTo("#report-forms&until=2020-12-31");
    assertThat(browser.text("#report-notice"))
        .contains("do not apply", "4 repositories, as of 2022-12-31 to 2024-12-31");
    assertThat(browser.top("#report-notice")).isEqualTo(browser.bottom("#filters"));
    assertThat(browser.top("#report-forms") - browser.bottom("#report-notice")).isBetween(0L, 30L);
    browser.click("#report li a");
    assertThat(browser.fragment()).endsWith("&until=2020-12-31");
    browser.click("#reset");
    assertThat(browser.element("#report-notice").isDisplayed()).isFalse();
  }

  @Test
  void theKeyboardReachesTheLegendAndTheFilters() throws Exception {
    openSample("#trend-needed");
    browser.driver.executeScript("document.querySelector('#trend-needed h3 a').focus()");
    browser.press(Keys.TAB, Keys.SPACE, Keys.TAB, Keys.ENTER);
    assertThat(browser.texts(".legend [aria-pressed=false]"))
        .containsExactly("Shorthand", "ParamSpec or *Ts");

    // Past two more entries of the legend, "Table" and "In the report".
    browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB);
    assertThat(browser.text(":focus")).isEqualTo("Go to the filters");
    long scrolled = browser.scrolled();
    browser.press(Keys.ENTER);
    assertThat(browser.text(":focus")).isEqualTo("All 4");
    browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(browser.texts("#trend-needed h3 :focus")).hasSize(1);
    assertThat(browser.scrolled()).isEqualTo(scrolled);
  }
}
