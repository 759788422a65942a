package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final int MANY = 20_000;

  private static String repeated(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }

  static Stream<String> tooDeep() {
    return Stream.of(
        "(".repeat(1_000_000),
        "f'{".repeat(2_000),
        repeated(1_002, i -> " ".repeat(i) + "if a:\n"),
        "lambda: ".repeat(MANY) + "0",
        "a" + ".b".repeat(200_000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tooDeep")
  void refusesDeepNesting(String source) {
    Extraction file = Extractor.extract(source.getBytes(UTF_8));
    assertThat(file.status()).isEqualTo(FileStatus.TOO_DEEP);
    assertThat(file.message()).matches("line \\d+, column \\d+: more than \\d+ .*");
  }

  static Stream<String> accepted() {
    return Stream.of(
        "x = " + "[".repeat(1_000) + "]".repeat(1_000),
        repeated(1_000, i -> " ".repeat(i) + "def f():\n") + " ".repeat(1_000) + "pass",
        "x = " + "a if b else ".repeat(6_000) + "c",
        "x = " + "lambda: ".repeat(6_000) + "c",
        "x = " + "-".repeat(MANY) + "a" + " ** b".repeat(MANY),
        "x: " + "'a' ".repeat(MANY),
        "x: " + "int | ".repeat(MANY) + "None",
        "x = a" + ".b()".repeat(MANY),
        "def g():\n" + " x = x.y(x[0])\n".repeat(MANY),
        "if a: pass\n" + "elif a: pass\n".repeat(MANY),
        "é = {" + repeated(200_000, i -> "'é" + i + "': (1, 2.5, None), ") + "}",
        "def g(a0):\n"
            + repeated(MANY, i -> " a" + (i + 1) + " = a" + i + "\n")
            + " a"
            + MANY
            + "()");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("accepted")
  void acceptsLongAndModeratelyDeepCode(String source) {
    Repository repository = Repository.of("a.py", source + "\nlast: Callable");
    assertThat(repository.rows(CallableRow.class)).hasSize(1);
  }

  @Test
  void followsALongChainOfAliases() {
    String aliases = repeated(MANY, i -> "A%d = Union[A%d, A%d]\n".formatted(i + 1, i, i));
    String source = "A0 = Callable[[], None]\n" + aliases + "def f(g: A" + MANY + "): ...";
    assertThat(Repository.of("a.py", source).rows(CallbackRow.class))
        .extracting(CallbackRow::declared)
        .containsExactly(Declared.PRECISE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"from m%d import Fn", "from m%d import *\nfrom m0 import *"})
  @ExtendWith(OnOneDeepStack.class)
  void followsALongChainOfModules(String statement) {
    Repository repository =
        Repository.of(
            "m3000.py", "from typing import Callable as Fn", "use.py", "from m0 import Fn\nx: Fn");
    for (int i = 0; i < 3_000; i++) {
      repository.add("m" + i + ".py", statement.formatted(i + 1).getBytes(UTF_8));
    }
    assertThat(repository.rows(CallableRow.class)).hasSize(1);
  }

  @Test
  @ExtendWith(OnOneDeepStack.class)
  void everyModuleOfARingOfStarImportsSeesItsNames() {
    Repository repository =
        Repository.of("m0.py", "from m1 import *\nfrom typing import Callable as Fn");
    for (int i = 1; i < 3_000; i++) {
      String source =
          "from m%d import *\nfrom m%d import *\nx: Fn[[int], str]".formatted(i - 1, i + 1);
      repository.add("m" + i + ".py", source.getBytes(UTF_8));
    }
    assertThat(repository.rows(CallableRow.class)).hasSize(2_999);
  }

  @Test
  void refusesAFileThatTheHeapCannotHold() {
    Extraction file = Extractor.extract("def f(a): a()\n".repeat(2_000_000).getBytes(UTF_8));
    assertThat(file.status()).isEqualTo(FileStatus.TOO_LARGE);
    assertThat(file.message()).contains("would not fit in the heap");
  }

  @Test
  void cutsAHugeText() {
    String source = "def f(g): g(" + "1, ".repeat(MANY) + ")";
    assertThat(Repository.of("a.py", source).rows(CallSiteRow.class).get(0).text())
        .hasSize(10_000)
        .endsWith("…");
  }

  @Test
  void cutsAHugeSuggestion() {
    String source = "def f(g):\n" + repeated(2_000, i -> " g(k" + i + "=1)\n");
    assertThat(Repository.of("a.py", source).rows(CallbackRow.class).get(0).suggested())
        .hasSize(10_000)
        .endsWith("…");
  }

  @Test
  void judgesEachOfManyCallsOfManyOverloads() {
    String overload = "@overload\ndef on(event: E%d, hook: Callable[[int], None]): ...\n";
    String source =
        repeated(2_000, overload::formatted)
            + "def on(event, hook): ...\n"
            + "on(1, lambda e: e)\non(1, lambda: 0)\n".repeat(1_000);
    assertThat(Repository.of("a.py", source).rows(PassedRow.class))
        .extracting(PassedRow::compatible)
        .hasSize(2_000)
        .startsWith(true, false, true)
        .endsWith(true, false);
  }

  @Test
  void decidesTheNeedsOfManyCallbacksThatShareManyOverloads() {
    String overload = "  @overload\n  def __call__(self, event: E, *, k%d: int): ...\n";
    String source =
        "from typing import Protocol, overload\nclass Emit(Protocol):\n"
            + repeated(2_000, overload::formatted)
            + repeated(1_000, i -> "def f%d(emit: Emit): emit(1, k%d=1)\n".formatted(i, i))
            + repeated(1_000, i -> "def g%d(emit: Emit): emit(event=1, k%d=1)\n".formatted(i, i));
    assertThat(Repository.of("a.py", source).rows(CallbackRow.class))
        .hasSize(2_000)
        .extracting(CallbackRow::reason)
        .containsOnly(Reason.OVERLOADS);
  }
}
