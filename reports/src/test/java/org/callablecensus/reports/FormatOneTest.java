package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Every release must read what 1.0.0 wrote for the sample corpus. Never write that again. */
class FormatOneTest {
  private static final Path RESULT = Path.of("src/test/resources/format-1");

  @Test
  void reportReadsIt() throws IOException {
    Report report = TestResult.report(RESULT);
    assertThat(TestResult.rows(report, "categories"))
        .contains(
            "Annotations | Shorthand | 67.9% (19/28) | 68.4% (3 repos)",
            "Calls | Complex | 18.5% (5/27) | 18.8% (3 repos)");
    assertThat(TestResult.rows(report, "trend")).hasSize(4);
  }

  @Test
  void queryReadsIt() throws IOException {
    String sql = "SELECT as_of, features FROM protocols WHERE name = 'Blend'";
    assertThat(TestResult.query(sql, QueryFormat.JSONL, RESULT))
        .isEqualTo(
            "{\"as_of\":\"2024-12-31\",\"features\":[\"var_keyword\",\"var_positional\"]}\n");
  }
}
