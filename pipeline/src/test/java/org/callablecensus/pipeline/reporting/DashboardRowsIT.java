package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;

/** The rows that the dashboard shows behind a figure. */
class DashboardRowsIT extends BrowserFixture {
  @Test
  void tilesBarsAndPointsShowTheirRows() throws Exception {
    openSample("");
    browser.click("#tile-complex button");
    assertThat(browser.text("#examples-figure")).isEqualTo("19.0% (8/42)");
    assertThat(browser.text("#examples-body"))
        .contains("courier/src/courier/workers.py:29", "Callable[Concatenate[int, ...], None]");
    browser.closeDialog();

    browser.unfoldAppendix();
    new Actions(browser.driver).click(browser.inView("#categories path[fill='#e69f00']")).perform();
    assertThat(browser.text("#examples-title")).endsWith("Annotations, ParamSpec or *Ts");
    assertThat(browser.text("#examples-body")).contains("27.3% (9/33)", "(**P) -> float");
    browser.closeDialog();

    new Actions(browser.driver)
        .moveToElement(browser.inView("#trend-loose path[fill='#56b4e9']"), 6, 6)
        .click()
        .perform();
    assertThat(browser.text("#examples-title")).contains("2018-12-31");
    assertThat(browser.text("#examples-figure")).isEqualTo("83.3% (5/6)");
  }

  /**
   * A figure reads "25.0% (3/12)", and its dialog must offer those three rows. The exceptions count
   * repositories or characters, or weigh their rows.
   */
  @Test
  void everyFigureOpensItsOwnRows() throws Exception {
    openSample("");
    String script =
        """
        for (const closed of document.querySelectorAll(".card [aria-expanded=false]")) closed.click();
        const dialog = document.getElementById("examples");
        dialog.showModal = () => {};
        const ownExtent = () => {
          const spelled = [...dialog.querySelectorAll("h3")].find((h) => h.textContent.startsWith("It can spell"));
          return spelled ? [spelled.nextSibling].find((next) => next.matches(".extent")) : dialog.querySelector(".extent");
        };
        return [...document.querySelectorAll(".card td span, #tiles td :is(button, [role=button])")].map((cell) => {
          cell.click();
          return [
            cell.closest("[id]").id, document.getElementById("examples-title").textContent,
            document.getElementById("examples-figure").textContent,
            ownExtent()?.textContent ?? "",
            dialog.querySelectorAll(".notice").length,
            [...dialog.querySelectorAll(".why")].map((why) => why.textContent).join(" "),
          ].join("\\t");
        });
        """;
    List<?> dialogs = (List<?>) browser.driver.executeScript(script);
    String common = browser.texts("#proposal-length .note").get(0);
    assertThat(dialogs.size()).isGreaterThan(300);
    for (Object dialog : dialogs) {
      String[] fields = dialog.toString().split("\t", -1);
      String numerator = fields[2].replaceAll(".*\\(|/.*", "");
      String offered =
          fields[3].replaceAll("^Here .*?(\\d+|only one)\\..*", "$1").replace("only one", "1");
      assertThat(fields[4]).as("notices of missing rows in %s", dialog).isEqualTo("0");
      assertThat(fields[5])
          .as("raw codes")
          .doesNotContainPattern(
              "kwargs_only|args_only|_keyword|_positional|_calls|open_tail|no_evidence|Needs:");
      if (fields[0].equals("proposal-length")) {
        assertThat(common)
            .contains(offered + (fields[1].endsWith("Callables") ? " Callables" : " protocols"));
      } else if (!fields[1].contains("Repositories") || fields[0].equals("by-repository")) {
        assertThat(offered).as("%s", dialog).isEqualTo(numerator.matches("0|n") ? "" : numerator);
      }
    }
  }

  @Test
  void eachRowShowsItsEvidenceAndAPackageIsCitedByVersion() throws Exception {
    open(Corpus.WHEEL, "", DESKTOP);
    assertThat(rowsOf("needed-reasons", "Keyword arguments", 1))
        .contains("hooks.Hook, for 3 callbacks")
        .containsSubsequence(
            "hooks 1.0, hooks.py:7",
            "send: Callable[..., None] in notify",
            "passes an argument by keyword",
            "Shown by hooks 1.0, hooks.py:8\nsend(\"done\", urgent=True)");
    assertThat(rowsOf("closure-needs", "Keywords", 1)).contains("hooks.py:15", "attempts");
    assertThat(rowsOf("proposal-gain", "unpack", 1))
        .containsSubsequence(
            "(2/2) in 1 repository", "It can spell: 2", "Unpack[", "It cannot spell: 0");
  }

  @Test
  void eachRowSaysWhyItCounts() throws Exception {
    openSample("#in-detail");
    assertThat(rowsOf("proposal-coverage", "shorthand", 2))
        .containsSubsequence("It cannot spell: 6", "no way to write ", "It can spell: 3");
    assertThat(rowsOf("attribute-reads", "__name__", 1)).contains("reads __name__");
    assertThat(rowsOf("arrow-places", "In a union", 1)).contains("Callable[", ") -> ");
  }

  @Test
  void rowsAreOfTheirDateAndTheCommandListsThemAll() throws Exception {
    openSample("#until=2020-12-31&tests=exclude&exclude=easel-stubs");
    browser.click("#tile-shorthand button");
    assertThat(browser.texts(".example > .note"))
        .isNotEmpty()
        .allMatch(place -> place.matches("courier/.* · 2020-12-31"));
    String[] command = browser.text(".command pre").split(" ?\"", -1);
    List<String> words = new ArrayList<>(List.of(command[0].split(" ", -1)));
    assertThat(words.subList(0, 3)).containsExactly("census", "query", "RESULT");
    words.set(2, Corpus.SAMPLE.result().toString());
    words.addAll(List.of("--format=jsonl", command[1]));
    long rows = Tools.census(words.stream().skip(1).toArray()).lines().count();
    assertThat(browser.text("#examples-figure")).contains("(" + rows + "/");
  }

  @Test
  void aChangeShowsTheAnnotationBeforeAndAfter() throws Exception {
    openSample("#changes-when&from=2022-12-31");
    assertThat(browser.table("changes-when"))
        .containsExactly(
            List.of("2022-12-31", "3", "0", "1", "0", "0"),
            List.of("2024-12-31", "4", "0", "0", "0", "0"));
    assertThat(rowsOf("changes-when", "2022-12-31", 3))
        .containsSubsequence(
            "func in retried",
            "Before, 2020-12-31: Loose",
            "courier/courier/bus.py:37",
            "\nF\n",
            "Shown by func(*args, **kwargs) at courier/courier/bus.py:41",
            "After, 2022-12-31: Precise: ParamSpec or *Ts",
            "src/courier/decorators.py:30",
            "Callable[P, R]");
  }

  /** What the dialog says of a cell of a card's table. */
  private String rowsOf(String card, String row, int column) throws Exception {
    List<String> names = browser.table(card).stream().map(cells -> cells.get(0)).toList();
    String name = names.stream().filter(one -> one.startsWith(row)).findFirst().orElseThrow();
    browser.click(
        "#%s tbody tr:nth-child(%s) td:nth-child(%s) span"
            .formatted(card, names.indexOf(name) + 1, column + 1));
    String text = browser.text("#examples-body");
    browser.closeDialog();
    return text;
  }
}
