package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.callablecensus.reports.text.Json;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, which also watches the page's console and its requests. */
final class Browser {
  /** Selenium warns that it has no typed DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  /** The build prints this file at its end, if there is one. */
  private static final Path SKIPPED = Tools.SHARED.resolve("skipped.txt");

  private static Browser shared;

  final ChromeDriver driver;
  final Path downloads = Files.createTempDirectory(Tools.WORK, "downloads");

  /** Where there is no browser, this skips the calling test, or fails it if CI is set. */
  static synchronized Browser shared() throws IOException {
    if (shared == null) {
      Files.createDirectories(Tools.WORK);
      Files.deleteIfExists(SKIPPED);
      shared = new Browser();
      Runtime.getRuntime().addShutdownHook(new Thread(shared.driver::quit));
    }
    return shared;
  }

  private Browser() throws IOException {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(find("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(find("chromedriver")).build();
    driver = new ChromeDriver(service, options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
  }

  void open(Path page, String fragment, int width) throws IOException {
    open(page, fragment, width, 900);
  }

  void open(Path page, String fragment, int width, int height) throws IOException {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    requests();
    driver.get(page.toUri() + fragment);
  }

  /** Returns once the page has been drawn again. */
  void changeFragment(String fragment) {
    driver.executeAsyncScript(
        "addEventListener('hashchange', () => arguments[1]()); location.hash = arguments[0];",
        fragment);
  }

  WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Scrolls an element to the middle, where the bar of filters cannot cover it. */
  WebElement inView(String selector) {
    return inView(element(selector));
  }

  private WebElement inView(WebElement element) {
    driver.executeScript(
        "if (!arguments[0].closest('#filters')) arguments[0].scrollIntoView({block: 'center'})",
        element);
    return element;
  }

  void click(String selector) {
    inView(selector).click();
  }

  void clickText(String selector, String text) {
    WebElement target =
        driver.findElements(By.cssSelector(selector)).stream()
            .filter(one -> one.getText().equals(text))
            .findFirst()
            .orElseThrow();
    new Actions(driver).click(inView(target)).perform();
  }

  /** Presses Escape, and returns once the dialog has left the history. */
  void closeDialog() {
    driver.executeScript(
        "window.left = new Promise((done) => addEventListener('popstate', () => done()))");
    press(Keys.ESCAPE);
    driver.executeScript("return window.left");
  }

  /** Returns once the appendix is unfolded, and its charts are drawn. */
  void unfoldAppendix() {
    driver.executeScript("document.getElementById('in-detail').open = true");
    element("#in-detail .chart svg");
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** The part of the address from "#" on. */
  String fragment() {
    return (String) driver.executeScript("return location.hash");
  }

  /** How far the page has scrolled, once the browser has drawn two more frames. */
  long scrolled() {
    return (Long)
        driver.executeAsyncScript(
            "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0](Math.round(scrollY))))");
  }

  /** The distance of an element's lower edge from the top of the window. */
  long bottom(String selector) {
    return (Long)
        driver.executeScript(
            "return Math.round(arguments[0].getBoundingClientRect().bottom)", element(selector));
  }

  /** The distance from the top of the window. */
  long top(String selector) {
    return (Long)
        driver.executeScript(
            "return Math.round(arguments[0].getBoundingClientRect().top)", element(selector));
  }

  /** The labels of charts that overlap another, or reach past the chart's edge. */
  List<?> illegibleLabels() {
    String script =
        """
        return [...document.querySelectorAll(".chart svg")].flatMap((svg) => {
          const edge = svg.getBoundingClientRect();
          const labels = [...svg.querySelectorAll("text")].map((text) => [text, text.getBoundingClientRect()]);
          const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
          return labels
            .filter(([text, box]) => box.width > 0 && (box.left < edge.left - 1 || box.right > edge.right + 1
              || labels.some(([other, its]) => other !== text && overlap(box, its))))
            .map(([text]) => `${svg.closest(".card").id}: ${text.textContent}`);
        });
        """;
    return (List<?>) driver.executeScript(script);
  }

  String text(String selector) {
    return element(selector).getText();
  }

  List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map((e) => e.innerText || e.textContent)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  /** Opens a card's table and returns its rows, or none if the page has no such card. */
  List<List<String>> table(String card) throws IOException {
    String script =
        """
        const card = document.getElementById(arguments[0]);
        card?.querySelector("[aria-expanded=false]")?.click();
        const texts = (row) => [...row.cells].map((cell) => cell.textContent);
        return JSON.stringify([...card?.querySelectorAll("tbody tr") ?? []].map(texts));
        """;
    String json = (String) driver.executeScript(script, card);
    return Stream.of(Json.MAPPER.readValue(json, String[][].class)).map(List::of).toList();
  }

  /** What a card's open table copies in a format, "Markdown" or "reST". */
  String copied(String card, String format) {
    driver.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    clickText("#" + card + " button", "Copy as " + format);
    return (String) driver.executeScript("return navigator.clipboard.readText()");
  }

  /** Since the page was opened, it has logged nothing and has asked for nothing but itself. */
  void assertQuiet() throws IOException {
    assertThat(driver.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(requests())
        .isNotEmpty()
        .allMatch(url -> url.matches("data:.*|file:.*\\.html(#.*)?"));
  }

  /** The addresses requested since the last call. */
  private List<String> requests() throws IOException {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      JsonNode event = Json.MAPPER.readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        urls.add(event.at("/params/request/url").asText());
      }
    }
    return urls;
  }

  private static File find(String... names) throws IOException {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isPresent()) {
      return found.get().toFile();
    }
    String message =
        "THE DASHBOARD WAS NOT TESTED: there is no %s on the PATH. On Debian, install chromium and chromium-driver."
            .formatted(names[0]);
    if (!List.of("", "false", "0").contains(System.getenv().getOrDefault("CI", ""))) {
      return fail(message);
    }
    Files.writeString(SKIPPED, message + "\n");
    return abort(message);
  }
}
