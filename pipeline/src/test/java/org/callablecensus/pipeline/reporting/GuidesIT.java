package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.Guide;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.callablecensus.pipeline.testing.Python;
import org.callablecensus.pipeline.testing.SharedResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the commands of each page of docs/guides, with small stand-ins for real projects. */
class GuidesIT {
  private static final String PLAIN = "from typing import Callable\nf: Callable[[int], str]\n";
  private static final String PARAMSPEC = "from typing import Callable\ng: Callable[P, str]\n";

  @TempDir Path temp;

  /**
   * The first run of an installation saves Java's classes, and two processes that began at once
   * would both do that work. So this process installs Python while the other one makes the first
   * run.
   */
  @BeforeAll
  static void prepare() throws Exception {
    Python.executable();
    SharedResult.sample();
  }

  @Test
  void countACorpus() throws Exception {
    try (Guide guide = new Guide("count-a-corpus.md", temp)) {
      for (String release :
          List.of(
              "attrs-26.1.0",
              "click-8.5.1",
              "pluggy-1.7.0",
              "tenacity-1",
              "toolz-1",
              "werkzeug-1")) {
        guide.index.upload(release + "-py3-none-any.whl", "2025-01-01", "a.py", PARAMSPEC);
      }
      guide.followToTheEnd();

      assertThat(Fixtures.query(guide.home.resolve("results"), "SELECT count(*) FROM callables"))
          .containsExactly("3");
      assertThat(guide.home.resolve("sample/report.md"))
          .content()
          .contains("A random sample of 3 of the 6 packages");
      assertThat(Fixtures.allRows(guide.home.resolve("again")))
          .isEqualTo(Fixtures.allRows(guide.home.resolve("sample")));
    }
  }

  @Test
  void makeACase() throws Exception {
    String keyword =
        "from typing import Callable\ndef save(hook: Callable[..., int]):\n    hook(force=1)\n";
    try (Guide guide = new Guide("make-a-case.md", temp)) {
      String page = Files.readString(Path.of("../docs/guides/make-a-case.md"));
      for (String pin : page.lines().filter(line -> line.matches("\\w+==[\\d.]+")).toList()) {
        String source = pin.startsWith("attrs") ? keyword : PLAIN;
        guide.index.upload(
            pin.replace("==", "-") + "-py3-none-any.whl", "2025-01-01", "a.py", source);
      }
      guide.followToTheEnd();

      Path section = guide.home.resolve("section.rst");
      assertThat(Files.readString(section).replaceAll("\\s+", " "))
          .startsWith("How common is this?")
          .contains("can spell 1 of those 1 (100.0%), in 1 of the 12 repositories")
          .contains("``attrs 26.1.0, a.py:3``", "force: Any Callable[[Unpack[K]], int]");
      Tools.python("-m", "docutils", "--halt=info", section, temp.resolve("section.html"));
      assertThat(guide.home.resolve("def_arrow.md"))
          .content()
          .contains("def (*, force: Any) -> int");
    }
  }

  @Test
  void publishATrend() throws Exception {
    try (Guide guide = new Guide("publish-a-trend.md", temp)) {
      GitRepository jinja = guide.repository("pallets/jinja");
      jinja.commit("2025-01-10T12:00:00Z", "a.py", PLAIN);
      jinja.commit("2025-03-10T12:00:00Z", "b.py", PARAMSPEC + "i: Callable[P, int]\n");
      guide.repository("pallets/werkzeug").commit("2025-01-10T12:00:00Z", "a.py", PARAMSPEC);
      guide
          .repository("python-trio/trio")
          .commit("2025-02-10T12:00:00Z", "a.py", PLAIN + "h: Callable[[], int]\n");
      Path page = guide.home.resolve("site/index.html");

      guide.followUntil("## Add a project");
      assertPublished(guide, "50.0% (1/2)", "jinja", "werkzeug");

      guide.followUntil("## Retire a project");
      assertPublished(guide, "75.0% (3/4)", "jinja", "trio", "werkzeug");
      assertThat(page).content().containsPattern("Joined since.{0,60}trio");

      // The script fails for a day before trio's first commit, and leaves the site as it was.
      String february = Files.readString(page);
      Running failed = guide.type("sh publish.sh 2025-01-15");
      assertThat(failed.status()).as(failed.output()).isEqualTo(1);
      assertThat(page).hasContent(february);
      assertThat(guide.home.resolve("site/runs/2025-01-15")).doesNotExist();

      guide.followToTheEnd();
      assertPublished(guide, "60.0% (3/5)", "jinja", "trio");
      assertThat(page)
          .content()
          .contains("Callbacks in our projects")
          .doesNotContain(guide.home + "/");
      assertThat(
              Fixtures.query(
                  guide.home.resolve("site/runs/2025-01-31"),
                  "SELECT repository FROM snapshots ORDER BY ALL"))
          .containsExactly("jinja", "werkzeug");

      // Windows' line ends, an empty line, and no end on the last. The function only shows its
      // words.
      Files.writeString(guide.home.resolve("retired.txt"), "old one \r\n\r\nlast");
      assertThat(
              guide
                  .type("census() { printf '%s|' \"$@\"; }; set -- 2025-04-30; . ./publish.sh")
                  .succeed())
          .contains("projects|--exclude-repository|old one|--exclude-repository|last|--out|");
    }
  }

  private static void assertPublished(Guide guide, String shorthand, String... repositories)
      throws Exception {
    var tables = Corpus.tables(Files.readString(guide.home.resolve("site/report.json")));
    assertThat(tables.get("corpus")).map(row -> row.get(0)).containsExactly(repositories);
    assertThat(tables.get("needed_types")).map(row -> row.get(1)).startsWith(shorthand);
  }
}
