package org.callablecensus.extractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.extractors.rows.Row;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the examples in the manual's pages on the method. A block that opens with "```python TABLE"
 * has exactly one row of that table on each line whose comment says "column=value", and no other.
 */
class ManualExamplesTest {
  private static final Pattern BLOCK =
      Pattern.compile("```python (\\w+)\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern EXPECTATION = Pattern.compile(" # (\\w+=.*)");

  @TestFactory
  List<DynamicTest> everyExample() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String page : List.of("method.md", "calls.md", "wrappers.md")) {
      String text = Files.readString(Path.of("../docs", page));
      List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
      assertThat(blocks).as(page).isNotEmpty();
      for (MatchResult block : blocks) {
        String name = page + ":" + text.substring(0, block.start()).lines().count();
        tests.add(dynamicTest(name, () -> check(block.group(1), block.group(2))));
      }
    }
    return tests;
  }

  private static void check(String table, String source) {
    List<Map<String, String>> rows =
        Repository.of("example.py", source).rows(Row.class).stream()
            .filter(row -> Repository.table(row).equals(table))
            .map(Repository::columns)
            .toList();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String number = String.valueOf(i + 1);
      List<Map<String, String>> found =
          rows.stream().filter(row -> number.equals(row.get("line"))).toList();
      Matcher comment = EXPECTATION.matcher(lines.get(i));
      boolean expected = comment.find();
      assertThat(found).as(lines.get(i)).hasSize(expected ? 1 : 0);
      if (expected) {
        assertThat(found.get(0))
            .containsAllEntriesOf(CasesTest.columns(comment.group(1).replace(", ", " ")));
      }
    }
  }
}
