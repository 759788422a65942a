package org.callablecensus.extractors.needs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.extractors.Repository;
import org.callablecensus.extractors.rows.CallbackRow;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs each block of Python in docs/rules.md, and expects the rows of the table below it. */
class RulesPageTest {
  private static final Path PAGE = Path.of("../docs/rules.md");
  private static final String IMPORTS =
      "import inspect\nfrom typing import Any, Callable, Protocol\n";
  private static final Pattern EXAMPLE = Pattern.compile("```python\n([^`]*)```\n\n((?:\\|.*\n)*)");
  private static final Pattern HEADING = Pattern.compile("(?m)^## `(\\w+)`$");

  @Test
  void eachRuleHasASectionInItsOrderWithAnExampleThatItDecides() throws IOException {
    String page = Files.readString(PAGE);
    assertThat(HEADING.matcher(page).results().map(heading -> heading.group(1)))
        .containsExactlyElementsOf(Rules.names());
    assertThat(Rules.names()).allMatch(rule -> page.contains("` | `" + rule + "` | `"));
  }

  @TestFactory
  Stream<DynamicTest> eachExampleGetsTheAnswerThatThePageGives() throws IOException {
    return EXAMPLE
        .matcher(Files.readString(PAGE))
        .results()
        .map(
            example ->
                dynamicTest(
                    example.group(1).lines().findFirst().orElseThrow(),
                    () -> check(example.group(1), example.group(2))));
  }

  private static void check(String source, String table) {
    List<CallbackRow> rows = Repository.of("example.py", IMPORTS + source).rows(CallbackRow.class);
    List<String> expected = table.replace("`", "").lines().skip(2).toList();
    assertThat(expected).isNotEmpty();
    assertThat(rows.stream().map(RulesPageTest::asTableRow)).containsAll(expected);
  }

  private static String asTableRow(CallbackRow row) {
    return "| %s in %s | %s | %s | %s | %s |"
        .formatted(
            row.name(),
            row.function(),
            row.rule() == null ? "none" : row.rule(),
            row.need() == null ? "unknown" : row.need().name().toLowerCase(Locale.ROOT),
            row.reason() == null ? "" : row.reason().name().toLowerCase(Locale.ROOT),
            row.suggested() == null ? "" : row.suggested());
  }
}
