package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class SpellCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int census(String... args) {
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  @Test
  void printsEveryProposalOrItsObstacle() {
    assertThat(census("spell", "def f(a: int) -> R")).isZero();
    assertThat(out.toString().lines())
        .hasSize(10)
        .contains(
            "hybrid     (a: int) -> R",
            "shorthand  cannot: it has no way to write named parameters");
  }

  @Test
  void printsOneProposalAlone() {
    assertThat(census("spell", "(int) -> str", "--proposal", "callable")).isZero();
    assertThat(out.toString()).isEqualToNormalizingNewlines("Callable[[int], str]\n");
  }

  @Test
  void failsWhereTheChosenProposalHasNoSpelling() {
    assertThat(census("spell", "def f(*, a)", "--proposal", "shorthand")).isEqualTo(1);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains("keyword-only parameters");
  }

  @Test
  void pointsAtAMistake() {
    assertThat(census("spell", "(int, ...) -> X")).isEqualTo(2);
    assertThat(err.toString().lines())
        .containsExactly(
            "census: line 1, column 7: '...' must be the only parameter.",
            "  (int, ...) -> X",
            "        ^");
  }

  @Test
  void listsTheProposalsWhenOneIsUnknown() {
    assertThat(census("spell", "Callable", "--proposal", "arrow")).isEqualTo(2);
    assertThat(err.toString()).contains("no proposal 'arrow'", "def_style");
  }

  @Test
  void keepsEscapesFromTheTerminal() {
    assertThat(census("spell", "Callable[[Literal['\u001b[2J']], None]")).isZero();
    assertThat(out.toString()).doesNotContain("\u001b").contains("\\u001b[2J");
  }
}
