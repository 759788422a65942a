package org.callablecensus.pipeline.reporting;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives each test the shared browser, and fails it if its page logs an error or makes a request.
 */
abstract class BrowserFixture {
  static final int DESKTOP = 1280;
  static final int PHONE = 360;

  Browser browser;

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

  void openSample(String fragment) throws Exception {
    open(Corpus.SAMPLE, fragment, DESKTOP);
  }

  void open(Corpus corpus, String fragment, int width) throws Exception {
    browser.open(corpus.result().resolve("index.html"), fragment, width);
  }
}
