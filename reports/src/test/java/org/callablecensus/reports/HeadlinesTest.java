package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;
import static org.callablecensus.reports.TestResult.select;

import java.nio.file.Path;
import java.util.List;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Query;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two headlines count types, and say where one thing decides them. */
class HeadlinesTest {
  private static final String CORPUS =
      """
      INSERT INTO files (path, is_test, is_vendored) VALUES
        ('a.py', false, false), ('a_test.py', true, false), ('z.py', false, false), ('v.py', false, true);
      INSERT INTO callables (line, form, category) VALUES (1, 'positional', 'shorthand'),
        (2, 'ellipsis', 'shorthand'), (3, 'variadic', 'paramspec'), (4, 'invalid', NULL);
      INSERT INTO protocols (line) VALUES (5), (6);
      INSERT INTO callbacks (path, line, name, "function", declared, declared_as, category, reason) VALUES
        ('a_test.py', 1, 'hook', 'test_a', 'protocol', 'a.Hook', 'complex', 'keywords'),
        ('z.py', 2, 'own', 'run', 'protocol', 'a.Hook', 'complex', 'positional'),
        ('a.py', 3, 'named', 'run', 'protocol', 'a.Named', 'complex', 'positional'),
        ('a.py', 4, 'generic', 'run', 'precise', 'a.Generic', 'shorthand', 'positional'),
        ('a.py', 5, 'generic', 'go', 'precise', 'a.Generic', 'paramspec', 'paramspec'),
        ('a_test.py', 6, 'make', 'T.test_b', 'loose', NULL, 'shorthand', 'positional'),
        ('a_test.py', 7, 'make', 'test_c', 'loose', NULL, 'complex', 'defaults'),
        ('a_test.py', 8, 'make', 'test_d.<locals>.inner', 'loose', NULL, NULL, NULL),
        ('a.py', 9, 'make', 'test_e', 'none', NULL, 'shorthand', 'positional'),
        ('v.py', 10, 'copy', 'run', 'loose', NULL, 'complex', 'keywords');
      INSERT INTO callbacks (declared, is_class, is_repeat) VALUES ('loose', true, false), ('loose', false, true);
      """;

  private static final String MORE_USES =
      """
      INSERT INTO callbacks (path, line, declared, declared_as, category, reason)
      SELECT 'z.py', 100 + range, 'protocol', 'a.Hook', 'complex', 'keywords' FROM range(300);
      INSERT INTO callbacks (path, line, name, "function", declared)
      SELECT 'a_test.py', 100 + range, 'make', 'test_' || range, 'loose' FROM range(300);
      """;

  @TempDir static Path temp;
  private static Path result;
  private static Report report;

  @BeforeAll
  static void readCorpus() throws Exception {
    result = TestResult.write(temp.resolve("result"), CORPUS);
    report = TestResult.report(result);
  }

  @Test
  void aTypeHasThePlaceOfItsFirstCallbackAndTheNeedOfItsMostDemanding() throws Exception {
    assertThat(
            select(
                "SELECT path, line, name, uses, category, reason FROM needed_types ORDER BY line",
                result))
        .containsExactly(
            "z.py,2,own,2,complex,keywords",
            "a.py,3,named,1,shorthand,positional",
            "a.py,4,generic,1,shorthand,positional",
            "a.py,5,generic,1,paramspec,paramspec",
            "a_test.py,6,make,2,complex,defaults",
            "a_test.py,8,make,1,,",
            "a.py,9,make,1,shorthand,positional");
  }

  @Test
  void bothHeadlinesStandSideBySideAndComplexHasItsReasons() {
    assertThat(rows(report, "needed_types"))
        .containsExactly(
            "Shorthand | 40.0% (2/5) | 33.3% (2/6) | (int) -> R | 33.3% (2/6) | 50.0% (3/6)",
            "ParamSpec or *Ts | 20.0% (1/5) | 16.7% (1/6) | (**P) -> R | 16.7% (1/6) | 33.3% (2/6)",
            "Complex | 40.0% (2/5) | 33.3% (2/6) | keywords, defaults | 33.3% (2/6) | 50.0% (3/6)",
            "Unknown | n/a | 16.7% (1/6) |  | n/a | n/a");
    assertThat(rows(report, "needed_reasons"))
        .contains(
            "Keyword arguments | 50.0% (1/2) | 16.7% (1/6)", "Overloads | 0.0% (0/2) | 0.0% (0/6)");
    assertThat(report.summary(temp).replaceAll("\\s+", " "))
        .contains("Shorthand (int) -> R 40.0% 33.3%", "Unknown 16.7% Number of types 5 6");
  }

  @Test
  void threeHundredMoreUsesOfAProtocolAndAFixtureMoveNoHeadline() throws Exception {
    Report more = TestResult.report(TestResult.write(temp.resolve("more"), CORPUS + MORE_USES));
    assertThat(rows(more, "needed_types")).isEqualTo(rows(report, "needed_types"));
    assertThat(rows(more, "needed_reasons")).isEqualTo(rows(report, "needed_reasons"));
    assertThat(rows(more, "dominance"))
        .contains(
            "By use | Complex | a.Hook of repo | 99.3% (302/304) | 50.0% (304/608) | 0.7% (2/306)");
  }

  @Test
  void anExampleOfASharedTypeIsNamedAfterWhatIsShared() throws Exception {
    String inserts =
        """
        INSERT INTO callbacks (line, declared, loose_alias, evidence, category, reason)
        SELECT 10 + range, 'loose', 'a.Maker', 'forwarded', 'complex', 'keywords' FROM range(3);
        """;
    Report alias = TestResult.report(TestResult.write(temp.resolve("alias"), inserts));
    assertThat(rows(alias, "example_needed")).singleElement().asString().contains("a.Maker, for 3");
    assertThat(rows(report, "example_needed"))
        .anyMatch(row -> row.contains("a.Hook, for 2"))
        .anyMatch(row -> row.contains("fixture make, for 2"));
  }

  @Test
  void withoutTestsATypeNeedsOnlyWhatTheOtherFilesShow() throws Exception {
    Report without = TestResult.report(new FileSelection(false, false, false, false), result);
    assertThat(rows(without, "needed_types").get(0)).endsWith("| 75.0% (3/4) | 75.0% (3/4)");
    try (Results results = Results.open(List.of(result))) {
      Counts beside = results.count(FileSelection.DEFAULT).withoutTests();
      assertThat(
              beside.latest().fraction(Query.NEEDED_TYPES.share("declared", "shorthand")).plain())
          .isEqualTo("75.0% (3/4)");
    }
  }

  @Test
  void aRepositoryWithOverAThirdOfACategoryIsNamedWithTheInterval() throws Exception {
    String inserts =
        """
        INSERT INTO callables (repository, line) SELECT 'r' || range % 12, range FROM range(120);
        INSERT INTO callables (repository, category) SELECT 'r' || range, 'complex' FROM range(6);
        INSERT INTO callables (repository, category) SELECT 'r0', 'complex' FROM range(2);
        INSERT INTO callables (repository, category) SELECT 'r' || range, 'paramspec' FROM range(3);
        """;
    Report uneven = TestResult.report(TestResult.write(temp.resolve("uneven"), inserts));
    assertThat(rows(uneven, "dominance"))
        .singleElement()
        .asString()
        .startsWith("As written | Complex | r0 | 37.5% (3/8) | 6.1% (8/131), 95% interval ")
        .endsWith("| 4.3% (5/117)");
    assertThat(uneven.render(ReportFormat.MD))
        .contains("`r0` alone supplies 37.5% of the complex types as written.");
    assertThat(uneven.summary(temp)).contains("r0 alone supplies 37.5%");
  }

  @Test
  void theViewsHoldExactlyTheRowsBehindTheFigures() throws Exception {
    Path history =
        TestResult.write(
            temp.resolve("views"),
            CORPUS
                + """
                INSERT INTO protocols (line, is_repeat) VALUES (9, true);
                INSERT INTO callbacks (callback_id, is_class) VALUES ('cls', true), ('f', false);
                INSERT INTO call_sites (callback_id, path, via, is_class) VALUES ('f', 'a.py', 'direct', false),
                  ('f', 'v.py', 'direct', false), ('f', 'a.py', 'lookup', false), ('cls', 'a.py', 'direct', true);
                INSERT INTO wrappers (callback_id, path) VALUES ('f', 'a.py'), ('f', 'v.py'), ('cls', 'a.py');
                INSERT INTO callables (as_of) VALUES ('2020-01-01');
                INSERT INTO callbacks (as_of, declared) VALUES ('2020-01-01', 'loose');
                """);
    String sql =
        """
        SELECT (SELECT count(*) FROM headline_callables), (SELECT count(*) FROM headline_protocols),
          (SELECT count(*) FROM headline_calls), (SELECT count(*) FROM headline_types),
          (SELECT count(*) FROM headline_wrappers),
          (SELECT count(*) FROM rows_needed_types WHERE 'reason_keywords' IN items)
        """;
    assertThat(select(sql, history)).containsExactly("3,2,1,6,1,1");
    Report figures = TestResult.report(history);
    assertThat(rows(figures, "categories"))
        .contains(
            "Annotations | Shorthand | 66.7% (2/3)",
            "Protocols | Complex | 100.0% (2/2)", "Calls | Shorthand | 100.0% (1/1)");
    assertThat(rows(figures, "needed_types").get(0)).endsWith("(3/6)");
    assertThat(rows(figures, "wrapper_needs").get(0)).startsWith("ParamSpec alone | 100.0% (1/1)");
  }
}
