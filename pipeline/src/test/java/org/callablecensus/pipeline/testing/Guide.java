package org.callablecensus.pipeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.callablecensus.pipeline.testing.Installation.Running;

/**
 * Follows a page of docs/guides as a reader would, in an empty folder and without the network. The
 * first line of each fenced block says what to do with it:
 *
 * <ul>
 *   <li>{@code sh} is typed in, and must succeed.
 *   <li>{@code toml title="corpus.toml"}, in any language, is saved under that name.
 *   <li>{@code text checked} must be what the last command printed. {@code -Ddocs.update} rewrites
 *       it.
 *   <li>Any other block, such as the output for real projects, is only for the reader.
 * </ul>
 *
 * A test fills {@link #index} and {@link #repository} with stand-ins for the projects that the page
 * names.
 */
public final class Guide implements AutoCloseable {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(?<info>[^\\n]*)\\n(?<text>.*?)^```$");
  private static final Pattern TITLE = Pattern.compile("\\w+ title=\"(.+)\"");

  private record Block(String info, String text, int start, int end) {}

  /** What pypi: sources are read from. */
  public final LoopbackIndex index = new LoopbackIndex();

  /** The reader's working directory, which starts with only sample-corpus in it. */
  public final Path home;

  private final Path page;
  private final String text;
  private final Path forge;
  private final LoopbackServer server;
  private final Installation census;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private final StringBuilder updated;
  private String printed = "";

  public Guide(String name, Path temp) throws IOException {
    page = Path.of("../docs/guides", name);
    text = Files.readString(page);
    updated = new StringBuilder(text);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      blocks.add(
          new Block(
              block.group("info"), block.group("text"), block.start("text"), block.end("text")));
    }
    home = Files.createDirectories(temp.resolve("home"));
    forge = Files.createDirectories(temp.resolve("forge"));
    FileUtils.copyDirectory(
        Fixtures.SAMPLE_CORPUS.toFile(), home.resolve("sample-corpus").toFile());
    server = new LoopbackServer(index);
    census =
        new Installation(Installation.BUILT, home)
            .with("PIP_CONFIG_FILE", "/dev/null")
            .with("PIP_INDEX_URL", "http://" + server.place() + "/simple")
            .with("PIP_EXTRA_INDEX_URL", "")
            .with("PIP_PROXY", "")
            .with("no_proxy", "127.0.0.1")
            .with("GIT_CONFIG_GLOBAL", "/dev/null")
            .with("GIT_CONFIG_COUNT", "1")
            .with("GIT_CONFIG_KEY_0", "url." + forge.toUri() + ".insteadOf")
            .with("GIT_CONFIG_VALUE_0", "https://github.com/");
  }

  /** Makes the repository that stands in for one on GitHub, such as "pallets/click". */
  public GitRepository repository(String ownerAndName) throws Exception {
    return GitRepository.create(forge.resolve(ownerAndName));
  }

  /** Follows the page from where the last call stopped, up to a heading such as "## Next". */
  public void followUntil(String heading) throws Exception {
    int end = text.indexOf("\n" + heading + "\n");
    assertThat(end).as("the place of " + heading).isPositive();
    followUntil(end);
  }

  public void followToTheEnd() throws Exception {
    followUntil(text.length());
  }

  /** Runs commands that are not on the page. */
  public Running type(String commands) throws IOException {
    return census.shell("set -e\nPATH=\"${0%/*}:$PATH\"\n" + commands);
  }

  @Override
  public void close() {
    census.close();
    server.close();
  }

  private void followUntil(int end) throws Exception {
    while (!blocks.isEmpty() && blocks.peek().start < end) {
      Block block = blocks.remove();
      Matcher title = TITLE.matcher(block.info);
      if (title.matches()) {
        Fixtures.write(home, title.group(1), block.text);
      } else if (block.info.equals("sh")) {
        printed = type(block.text).succeed();
      } else if (block.info.equals("text checked")) {
        check(block);
      }
    }
  }

  private void check(Block block) throws IOException {
    if (System.getProperty("docs.update") == null) {
      assertThat(printed).as("rewrite %s with -Ddocs.update", page).isEqualTo(block.text);
    } else {
      int moved = updated.length() - text.length();
      Files.writeString(page, updated.replace(block.start + moved, block.end + moved, printed));
    }
  }
}
