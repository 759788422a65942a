package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types in what docs/guides/publish-a-trend.md shows, with a folder of repositories in place of GitHub. */
class GuidesIT {
  private static final String PLAIN = "from typing import Callable\nf: Callable[[int], str]\n";
  private static final String PARAMSPEC = "from typing import Callable\ng: Callable[P, str]\n";

  @TempDir Path forge;
  @TempDir Path home;

  @Test
  void threeMonths() throws Exception {
    GitRepository click = GitRepository.create(forge.resolve("pallets/click"));
    click.commit("2025-01-10T12:00:00Z", "a.py", PLAIN);
    click.commit("2025-03-10T12:00:00Z", "b.py", PARAMSPEC + "i: Callable[P, int]\n");
    GitRepository.create(forge.resolve("pallets/flask"))
        .commit("2025-01-10T12:00:00Z", "a.py", PARAMSPEC);
    List<String> commands = blocks("sh");
    assertThat(commands).as("the script and three months").hasSize(4);
    Path manifest = Files.writeString(home.resolve("corpus.toml"), blocks("toml").get(0));
    Files.writeString(home.resolve("publish.sh"), commands.get(0));
    Path page = home.resolve("site/index.html");

    try (Installation census = new Installation(Installation.BUILT, home)) {
      type(census, commands.get(1)).succeed();
      assertPublished("50.0% (1/2)", "click", "flask");
      String january = Files.readString(page);

      // The late repository cannot be cloned yet.
      Running failed = type(census, commands.get(2));
      assertThat(failed.status()).as(failed.output()).isEqualTo(1);
      assertThat(page).hasContent(january);
      assertThat(home.resolve("site/runs/2025-02-28")).doesNotExist();

      GitRepository.create(forge.resolve("python-trio/trio"))
          .commit("2025-02-10T12:00:00Z", "a.py", PLAIN + "h: Callable[[], int]\n");
      type(census, commands.get(2).lines().toList().get(1)).succeed();
      assertPublished("75.0% (3/4)", "click", "flask", "trio");
      assertThat(page).content().containsPattern("Joined since.{0,60}trio");

      String entries = Files.readString(manifest);
      Files.writeString(manifest, entries.replaceFirst("\\[\\[repository]]\n.*flask\"\n", ""));
      type(census, commands.get(3)).succeed();
    }
    assertPublished("60.0% (3/5)", "click", "trio");
    assertThat(page).content().contains("Callbacks in our projects").doesNotContain(home + "/");
    String names = "SELECT repository FROM snapshots ORDER BY ALL";
    assertThat(Fixtures.query(home.resolve("site/runs/2025-01-31"), names))
        .containsExactly("click", "flask");
  }

  private Running type(Installation census, String commands) throws Exception {
    return census.shell("PATH=\"${0%/*}:$PATH\"\n" + commands);
  }

  private void assertPublished(String shorthand, String... repositories) throws Exception {
    var tables = Corpus.tables(Files.readString(home.resolve("site/report.json")));
    assertThat(tables.get("corpus")).map(row -> row.get(0)).containsExactly(repositories);
    assertThat(tables.get("needed_types")).map(row -> row.get(1)).startsWith(shorthand);
  }

  private List<String> blocks(String language) throws Exception {
    String page = Files.readString(Tools.ROOT.resolve("docs/guides/publish-a-trend.md"));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page.replace("https://github.com/", forge.toUri().toString()))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
