package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Filters, addresses, the menu, the dialog and legends, worked as a reader would. */
class DashboardControlsIT extends BrowserFixture {
  private static final String RELEASED_ANCHORS =
      """
      headlines tiles readings difference since overview over-time trends changes-section changes
      wrappers-section wrappers attributes-section attributes arrows-section arrows
      proposals-section proposals in-detail details report failures loose needed-note needed-tiles
      written-note written-title tile-shorthand tile-paramspec tile-complex tile-loose
      needed-shorthand needed-paramspec needed-complex needed-no_evidence complex-reasons
      needed-types by-repository trend-categories trend-needed trend-loose trend-adoption
      trend-adopters trend-density trend-async changes-when changes-outcomes hindsight wrapper-needs
      wrapper-repositories wrapper-signatures trend-wrapper-signatures trend-wrapper-needs
      attribute-reads trend-attributes arrow-reach arrow-headers arrow-places trend-arrow-reach
      trend-arrow-headers proposal-coverage proposal-length categories tests as-needed evidence forms
      protocol-features call-shapes vias needs
      """;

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
  }

  @Test
  void aMistakeInTheAddressIsNamed() throws Exception {
    openSample("#from=2022-12-31&until=2020-12-31");
    assertThat(browser.texts("#mistakes p, #trend-note"))
        .hasSize(2)
        .allMatch(text -> text.startsWith("“Trends from” (2022-12-31) is later than “As of”"));
    Map.of(
            "exclude=courrier", "no repository called “courrier”",
            "label=tiped", "no label called “tiped”",
            "test=exclude", "unknown setting, “test”",
            "weight=median", "“weight=median”, which is ignored. The value must be mean.",
            "until=2020-31-12", "must be a date",
            "trend-lose", "no section, chart or table called “trend-lose”",
            "hide=trend-needed:Short", "“trend-needed:Short”, which no legend has")
        .forEach(
            (fragment, cause) -> {
              browser.changeFragment("#" + fragment);
              assertThat(browser.text("#mistakes")).contains(cause);
            });
    browser.changeFragment("#repository=gridcalc&until=2019-01-01");
    assertThat(browser.text("#mistakes")).isEmpty();
    assertThat(browser.text("#nothing")).endsWith("first date of this selection is 2024-12-31.");
  }

  @Test
  void theBarSaysWhatCountsAndCutsNoValue() throws Exception {
    openSample("#label=typed");
    assertThat(browser.text("#repositories-summary")).isEqualTo("2 of 4");
    String cut =
        """
        return [...document.querySelectorAll("#filters :is(select, summary, #filters-toggle)")]
          .filter((control) => {
            const width = control.offsetWidth;
            control.style.width = "max-content";
            return control.offsetWidth > width + 1 && control.id !== "filters-toggle";
          }).map((control) => control.name ?? control.id);
        """;
    for (int width : List.of(PHONE, 768, 900)) {
      open(Corpus.SAMPLE, "#panel=constant&weight=mean", width);
      if (width < 900) {
        assertThat(browser.text("#filters")).isEqualTo("Filters All 4, 2 in trends · means");
        browser.click("#filters-toggle");
      }
      assertThat(browser.driver.executeScript(cut)).as("at %s px", width).isEqualTo(List.of());
    }
  }

  @Test
  void theMenuHasAllNoneAndExclude() throws Exception {
    openSample("#wrappers-section");
    assertThat(browser.top("#filters")).as("in view, far down the page").isZero();
    browser.click("#repositories-summary");
    browser.click("#repository-list [value=courier]");
    assertAddress("#wrappers-section&exclude=courier");
    assertThat(browser.text("#repositories-summary")).isEqualTo("All but courier");
    assertThat(browser.text("#scope")).contains("3 repositories, without courier");
    browser.click("#no-repositories");
    assertThat(browser.element("#nothing").isDisplayed()).isTrue();
    browser.click("#repository-list [value=gridcalc]");
    assertThat(browser.fragment()).endsWith("&repository=gridcalc");
    browser.click("#all-repositories");
    assertThat(browser.text("#repositories-summary")).isEqualTo("All 4");
    browser.press(Keys.ESCAPE);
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
    String lost =
        """
        return arguments[0].split(/\\s+/).filter((anchor) => {
          history.replaceState(null, "", `#${anchor}`);
          dispatchEvent(new HashChangeEvent("hashchange"));
          return anchor && !document.querySelector(".target");
        });
        """;
    assertThat(browser.driver.executeScript(lost, RELEASED_ANCHORS)).isEqualTo(List.of());
    browser.changeFragment("#tests=exclude");
    browser.click("#forms h3 a");
    assertAddress("#forms&tests=exclude");
  }

  @Test
  void aPhoneNeedsNoSidewaysScrollingAndNoLabelsOverlap() throws Exception {
    open(Corpus.SAMPLE, "#in-detail&exclude=gridcalc", PHONE);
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
