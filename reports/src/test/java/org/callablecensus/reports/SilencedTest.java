package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which ignore comments and casts are evidence about a callback's signature, and how they count.
 */
class SilencedTest {
  /** A table, whether the comment is evidence there, and the comment. */
  private static final String COMMENTS =
      """
      call_sites yes cast
      call_sites yes type: ignore
      call_sites yes type: ignore[call-arg]
      call_sites yes type:ignore [attr-defined, call-overload]
      call_sites no type: ignore[attr-defined,no-any-return]
      call_sites no type: ignore[arg-type]
      call_sites no type: ignore[misc]
      call_sites yes type: ignore[ty:unknown-argument]
      call_sites no type: ignore[ty:unresolved-attribute]
      call_sites yes pyright: ignore
      call_sites yes pyright: ignore[reportCallIssue]
      call_sites no pyright: ignore[reportOptionalCall]
      call_sites yes ty: ignore[too-many-positional-arguments]
      call_sites no ty: ignore[invalid-assignment]
      call_sites yes pyrefly: ignore[unexpected-keyword]
      call_sites no pyrefly: ignore[missing-attribute]
      call_sites yes pyre-fixme[28]
      call_sites no pyre-ignore[16]
      call_sites no pyre-ignore[2]
      passed yes type: ignore[arg-type]
      passed no type: ignore[assignment]
      passed yes pyright: ignore[reportArgumentType]
      passed no pyright: ignore[reportPrivateUsage]
      passed yes ty: ignore[invalid-argument-type]
      passed yes pyrefly: ignore[bad-argument-type]
      passed yes pyre-fixme[6]
      passed no pyre-fixme[7]
      wrappers yes type: ignore[return-value]
      wrappers no type: ignore[no-untyped-def]
      wrappers yes pyright: ignore[reportReturnType]
      wrappers yes ty: ignore[invalid-return-type]
      wrappers yes pyrefly: ignore[bad-return]
      wrappers yes pyre-fixme[7]
      wrappers no pyre-fixme[2, 3]
      """;

  @TempDir Path temp;

  @Test
  void onlyCodesThatCanBeAboutASignatureAreEvidence() throws Exception {
    StringBuilder inserts = new StringBuilder("INSERT INTO callbacks DEFAULT VALUES;");
    List<String> expected = new ArrayList<>();
    for (String line : COMMENTS.lines().toList()) {
      String[] fields = line.split(" ", 3);
      inserts.append(
          "INSERT INTO %s (line, silenced) VALUES (%s, '%s');"
              .formatted(fields[0], expected.size(), fields[2]));
      expected.add(expected.size() + "," + fields[1]);
    }
    String sql =
        "SELECT line, if('silenced' IN items, 'yes', 'no') FROM rows_silenced ORDER BY line";
    assertThat(TestResult.select(sql, TestResult.write(temp, inserts.toString())))
        .isEqualTo(expected);
  }

  @Test
  void sharesAreByTheCallbacksNeedAndMisfitsAreListed() throws Exception {
    Report report =
        TestResult.report(
            TestResult.write(
                temp,
                """
                INSERT INTO files (path, is_vendored) VALUES ('vendor.py', true);
                INSERT INTO callbacks (callback_id, need, annotation, is_class) VALUES
                  ('c', 'complex', 'Callable[[], R]', false), ('p', 'paramspec', NULL, false),
                  ('class', 'complex', NULL, true);
                INSERT INTO call_sites (path, line, callback_id, fits, forwards, silenced) VALUES
                  ('a.py', 1, 'c', false, false, 'type: ignore[misc]'),
                  ('a.py', 2, 'c', false, false, 'type: ignore[union-attr]'),
                  ('a.py', 3, 'c', false, false, NULL), ('a.py', 4, 'c', true, false, 'cast'),
                  ('a.py', 5, 'p', NULL, true, 'type: ignore[arg-type]'),
                  ('a.py', 6, 'class', false, false, 'cast'), ('vendor.py', 1, 'c', false, false, 'cast');
                INSERT INTO passed (callback_id, silenced) VALUES ('c', 'cast'), ('c', NULL), ('c', NULL);
                INSERT INTO wrappers (callback_id, silenced) VALUES ('p', 'cast'), ('p', NULL);
                """));
    assertThat(rows(report, "silenced"))
        .containsExactly(
            "Shorthand | n/a | n/a | n/a",
            "ParamSpec or *Ts | 100.0% (1/1) | n/a | 50.0% (1/2)",
            "Complex | 50.0% (2/4) | 33.3% (1/3) | n/a",
            "Unknown | n/a | n/a | n/a");
    assertThat(rows(report, "silenced_misfits"))
        .singleElement()
        .asString()
        .startsWith("f(x)  # type: ignore[misc] | ")
        .contains("Callable[[], R]")
        .endsWith("repo/a.py:1");
  }
}
