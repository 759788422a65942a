package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalFileTest extends RunTestBase {
  private static final String PROPOSAL =
      """
      name = "def_arrow"
      description = "An <arrow> after {} def"
      like = "shorthand"
      template = "{async}def ({parameters}) -> {returns}"
      cannot = ["paramspec"]
      """;
  private static final String SPELLINGS =
      "SELECT coalesce(text, obstacle) FROM spellings WHERE proposal = 'def_arrow' ORDER BY line";

  private Path file(String text) throws IOException {
    return Files.writeString(temp.resolve("own.toml"), text);
  }

  private String spell(String... more) throws IOException {
    StringWriter printed = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("spell", "--proposal", file(PROPOSAL).toString()), Stream.of(more))
            .toArray(String[]::new);
    assertThat(Main.execute(new PrintWriter(printed), new PrintWriter(printed), words)).isZero();
    return printed.toString();
  }

  @Test
  void spellListsItAfterTheOthersOrAlone() throws IOException {
    assertThat(spell("(int) -> str").lines()).hasSize(11).endsWith("def_arrow  def (int) -> str");
    assertThat(spell("(int) -> str", "--proposal", "def_arrow").lines())
        .containsExactly("def (int) -> str");
  }

  @Test
  void aRunCountsItAndIsNotReusedForAnother() throws IOException {
    Path app =
        write(
            temp.resolve("app"), "a.py", "x: Callable[[int], Awaitable[str]]\ny: Callable[P, R]\n");
    assertThat(run(app, "--proposal", file(PROPOSAL)).status()).isZero();
    assertThat(query(SPELLINGS))
        .containsExactly("async def (int) -> str", "it has no way to write a ParamSpec");
    assertThat(out.resolve("report.md"))
        .content()
        .contains("`def_arrow`", "after {} def")
        .doesNotContain("An <arrow>");
    assertThat(out.resolve("index.html"))
        .content()
        .contains("after {} def")
        .doesNotContain("<arrow>");

    rowsOf(app, "--proposal", file(PROPOSAL.replace("def (", "fn(").replace("\"paramspec\"", "")));
    assertThat(query(SPELLINGS)).containsExactly("async fn(int) -> str", "fn(**P) -> R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          def_arrow ~ hybrid ~ line 1: 'name' is that of a built-in proposal.
          def_arrow ~ Def arrow ~ line 1: 'name' must be a small letter
          description ~ title ~ line 2: 'title' is not a key of a proposal
          "shorthand" ~ "protocol" ~ line 3: 'like' has 'protocol'; choose from shorthand, def_style, xor, hybrid, mixed.
          "shorthand" ~ 3 ~ line 3: 'like' must be one line of text, in quotes.
          "shorthand" ~ shorthand ~ line 3:
          like ~ #like ~ line 1: a proposal needs 'like'.
          {returns} ~ {result} ~ line 4: 'template' has '{result}'
          {parameters} ~ ... ~ line 4: 'template' must have {parameters} once.
          "paramspec" ~ "stars" ~ line 5: 'cannot' has 'stars'; choose from
          ["paramspec"] ~ "paramspec" ~ line 5: 'cannot' must be a list
          """)
  void aMistakeNamesItsLine(String right, String wrong, String message) throws IOException {
    Path file = file(PROPOSAL.replace(right, wrong));
    Ended ended = run(temp, "--proposal", file);
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.err()).startsWith("census: " + file + ", " + message);
  }

  @Test
  void twoMayNotShareAName() throws IOException {
    Path file = file(PROPOSAL);
    assertThat(run(temp, "--proposal", file, "--proposal", file).err())
        .contains("line 1: 'name' is already used by " + file);
  }
}
