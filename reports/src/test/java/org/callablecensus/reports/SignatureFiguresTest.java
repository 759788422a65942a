package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;
import static org.callablecensus.reports.TestResult.select;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wrappers, attributes and arrows, which results have only from method 3 on. */
class SignatureFiguresTest {
  private static final String CORPUS =
      """
      INSERT INTO files (repository, path) VALUES ('repo', 'a.py'), ('repo', 'b.py'), ('other', 'a.py');
      INSERT INTO callbacks (callback_id, declared, attributes) VALUES
        ('a', 'precise', ['__doc__', '__name__']), ('b', 'loose', []), ('c', 'none', ['__name__']), ('d', 'protocol', []);
      INSERT INTO wrappers (line, callback_id, role, signature, applied, needs, effects, callback_form) VALUES
        (1, 'a', 'closure', 'paramspec', 7, 'paramspec', [], 'paramspec'),
        (2, 'a', 'closure', 'paramspec', 7, 'keywords', ['adds_keyword'], 'paramspec'),
        (3, 'b', 'closure', 'erased', 3, 'more', ['rewrites'], NULL),
        (4, 'd', 'closure', 'paramspec', 0, 'concatenate', ['adds_positional'], 'concatenate'),
        (5, 'c', 'runner', NULL, 0, 'variadic', ['args_only'], NULL);
      INSERT INTO callables (line, "function", function_line, context, depth, in_union, first_in_annotation, arrow) VALUES
        (1, 'f', 1, 'parameter', 0, true, true, 'x'), (2, 'f', 1, 'return', 0, false, true, 'y'),
        (3, 'f', 1, 'return', 1, false, false, 'z'), (8, 'f', 8, 'parameter', 0, false, true, 'x'),
        (9, NULL, NULL, 'alias', 0, false, false, 'x');
      """;

  @TempDir static Path temp;
  private static Path older;
  private static Report report;

  @BeforeAll
  static void readCorpus() throws Exception {
    older =
        TestResult.writeFirstRelease(
            temp.resolve("older"),
            """
            INSERT INTO callables (as_of) VALUES ('2020-01-01');
            INSERT INTO callbacks (as_of, declared, category) VALUES ('2020-01-01', 'protocol', 'complex');
            """);
    report = TestResult.report(older, TestResult.write(temp.resolve("new"), CORPUS));
  }

  @Test
  void wrappersCountByRoleByRepositoryAndByWhatTheyDecorate() {
    assertThat(rows(report, "wrapper_needs").get(5))
        .endsWith("| 40.0% (2/5) | 50.0% (2/4) | 0.0% (0/1) | n/a");
    assertThat(rows(report, "wrapper_reach"))
        .contains(
            "ParamSpec alone | 50.0% (1/2) | 20.0% (1 repo) | 0.0% (0/10)",
            "Keywords | 50.0% (1/2) | 20.0% (1 repo) | 70.0% (7/10)");
    assertThat(rows(report, "wrapper_authors"))
        .contains("Concatenate | 0.0% (0/2) | 100.0% (1/1)", "Keywords | 50.0% (1/2) | 0.0% (0/1)");
    assertThat(rows(report, "example_wrappers"))
        .anyMatch(
            row ->
                row.startsWith(
                    "Typed with ParamSpec, but needs something else | wrapper calls f | repo/a.py:2"));
  }

  @Test
  void aTrendOfSignaturesStartsWhereTheyWereCounted() {
    assertThat(rows(report, "wrapper_trend"))
        .containsExactly(
            "2020-01-01" + " | not counted".repeat(5),
            "2024-01-01 | 2 | 75.0% (3/4) | 0.0% (0/4) | 25.0% (1/4) | 0.0% (0/4)");
    assertThat(report.render(ReportFormat.MD))
        .contains(
            "No repository can be compared with 2020-01-01.", "Counted by another method then");
  }

  @Test
  void attributesCountByDeclaration() {
    assertThat(rows(report, "attributes"))
        .containsExactly(
            "Any of them | 50.0% (1/2) | 0.0% (0/1) | 100.0% (1/1) | 50.0% (1/2)",
            "__name__ | 50.0% (1/2) | 0.0% (0/1) | 100.0% (1/1) | 50.0% (1/2)",
            "__doc__ | 50.0% (1/2) | 0.0% (0/1) | 0.0% (0/1) | 50.0% (1/2)");
  }

  @Test
  void anAnnotationCountsOnceAndEachOverloadIsAHeader() {
    assertThat(rows(report, "arrow_reach"))
        .containsExactly(
            "Annotations | 10.0% (3/30)", "Files | 33.3% (1/3)", "Repositories | 50.0% (1/2)");
    assertThat(rows(report, "arrow_headers").stream().map(row -> row.split(" \\| ", -1)[1]))
        .containsExactly("50.0% (1/2)", "0.0% (0/2)", "50.0% (1/2)");
    assertThat(rows(report, "arrow_places"))
        .hasSize(3)
        .allMatch(row -> row.contains("| 20.0% (1/5)"));
  }

  @Test
  void anOlderResultHasItsHeadlinesAndSaysNotCountedOfTheRest() throws Exception {
    Report old = TestResult.report(older);
    assertThat(rows(old, "needed_types").get(2)).endsWith("100.0% (1/1) | 100.0% (1/1)");
    assertThat(old.warnings()).singleElement().asString().contains("method 1", "not comparable");
    for (String table :
        List.of(
            "needed_reasons",
            "wrapper_needs",
            "wrapper_reach",
            "example_wrappers",
            "attributes",
            "arrow_reach",
            "arrow_headers")) {
      assertThat(rows(old, table))
          .as(table)
          .isNotEmpty()
          .allMatch(row -> row.endsWith("| not counted") && !row.contains("%"));
    }
    assertThat(old.summary(temp)).contains("method 1").doesNotContain("wrappers");
    assertThat(select("SELECT count(*) FROM wrappers", older)).containsExactly("0");
  }

  @Test
  void aTableThatAnOlderResultHasNoPartInSaysSoAlone() throws Exception {
    Path other =
        TestResult.writeFirstRelease(
            temp.resolve("other"),
            "INSERT INTO callbacks (repository, declared, category) VALUES ('old', 'protocol', 'complex');");
    Report mixed = TestResult.report(other, temp.resolve("new"));

    assertThat(rows(mixed, "needed_reasons"))
        .isNotEmpty()
        .allMatch(row -> row.endsWith("| not counted"));
    assertThat(mixed.render(ReportFormat.MD, List.of("arrow_reach")))
        .contains("without 1 repository of an older method");
  }
}
