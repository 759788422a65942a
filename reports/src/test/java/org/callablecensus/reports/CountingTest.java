package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each callback and call counts once, in one population, and none goes unseen. */
class CountingTest {
  @TempDir Path temp;

  @Test
  void asNeededRunsFromNoneOfThoseWithoutEvidenceToAll() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callables (line) FROM range(4);
            INSERT INTO callbacks (kind, declared, evidence, category) VALUES
              ('parameter', 'precise', 'annotation', 'shorthand'),
              ('element', 'precise', 'annotation', 'shorthand'),
              ('variable', 'protocol', 'annotation', 'complex'),
              ('result', 'loose', 'calls', 'shorthand'),
              ('parameter', 'loose', 'calls', 'complex'),
              ('parameter', 'loose', 'forwarded', 'complex'),
              ('parameter', 'loose', 'signature', 'paramspec'),
              ('parameter', 'loose', 'none', NULL), ('variable', 'loose', 'none', NULL),
              ('parameter', 'loose', 'none', NULL),
              ('unknown', 'none', 'calls', 'shorthand'), ('parameter', 'none', 'calls', 'paramspec'),
              ('parameter', 'other', 'calls', 'complex');
            INSERT INTO callbacks (declared, is_class, is_repeat) VALUES
              ('loose', true, false), ('precise', false, true);
            INSERT INTO callbacks (as_of, declared) VALUES ('2020-01-01', 'precise');
            """);
    assertThat(rows(report, "headlines"))
        .containsExactly(
            "Shorthand | 100.0% (4/4) | 30.0% (3/10) | 42.9% (3/7) | 30.0% (3/10) | 60.0% (6/10)",
            "ParamSpec or *Ts | 0.0% (0/4) | 10.0% (1/10) | 14.3% (1/7) | 10.0% (1/10) | 40.0% (4/10)",
            "Complex | 0.0% (0/4) | 30.0% (3/10) | 42.8% (3/7) | 30.0% (3/10) | 60.0% (6/10)",
            "Unknown | n/a | 30.0% (3/10) | n/a | n/a | n/a");
    assertThat(rows(report, "as_needed"))
        .contains(
            "Declared | Unknown | 30.0% (3/10)",
            "No annotation | ParamSpec or *Ts | 50.0% (1/2)",
            "Another annotation | Complex | 100.0% (1/1)");
    assertThat(rows(report, "as_needed_evidence"))
        .startsWith(
            "Declared | Annotation | 30.0% (3/10) | 66.7% (2/3) | 0.0% (0/3) | 33.3% (1/3)",
            "Declared | Calls | 20.0% (2/10) | 50.0% (1/2) | 0.0% (0/2) | 50.0% (1/2)",
            "Declared | Forwarded | 10.0% (1/10) | 0.0% (0/1) | 0.0% (0/1) | 100.0% (1/1)");
    assertThat(shares(report, "loose_evidence")).isEqualTo("2/7 1/7 3/7 1/7 0/7 0/7");
    assertThat(shares(report, "callback_kinds")).isEqualTo("8/14 2/14 1/14 1/14 1/14 1/14 0/14");
  }

  @Test
  void aRepeatedProtocolAndItsSpellingsCountOnce() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO files DEFAULT VALUES;
            INSERT INTO protocols (line, is_repeat) VALUES (1, true), (5, false);
            INSERT INTO spellings (line, subject, proposal, text, characters) VALUES
              (1, 'protocol', 'protocol', 'long', 40), (1, 'protocol', 'hybrid', 'short', 5),
              (5, 'protocol', 'protocol', 'long', 20), (5, 'protocol', 'hybrid', 'short', 10);
            """);
    assertThat(rows(report, "categories")).contains("Protocols | Complex | 100.0% (1/1)");
    assertThat(rows(report, "protocol_features").get(0)).endsWith("(1/1)");
    assertThat(rows(report, "proposal_coverage").get(8)).endsWith("| n/a | 100.0% (1/1)");
    assertThat(rows(report, "proposal_lengths")).contains("hybrid | n/a | 50.0% (10/20)");
  }

  @Test
  void aCallIsLeftOutByItsOwnFileAndTestsStandBesideTheRest() throws Exception {
    Path folder =
        TestResult.write(
            temp,
            """
            INSERT INTO files (path, is_test, is_vendored) VALUES
              ('a.py', false, false), ('t.py', true, false), ('v.py', true, true);
            INSERT INTO callbacks (callback_id, path, declared, is_repeat) VALUES
              ('own', 'a.py', 'none', true), ('theirs', 'v.py', 'loose', false);
            INSERT INTO call_sites (callback_id, path, category) VALUES
              ('theirs', 'a.py', 'shorthand'), ('own', 'a.py', 'shorthand'), ('own', 'a.py', 'complex'),
              ('own', 't.py', 'complex'), ('own', 'v.py', 'paramspec');
            """);
    Report standard = TestResult.report(folder);
    assertThat(rows(standard, "categories")).endsWith("Calls | Complex | 50.0% (2/4)");
    assertThat(rows(standard, "call_shapes").get(0)).endsWith("100.0% (1/1) | 100.0% (3/3)");
    assertThat(rows(standard, "calls_and_tests"))
        .containsExactly(
            "Shorthand | 50.0% (2/4) | 66.7% (2/3) | 0.0% (0/1)",
            "ParamSpec or *Ts | 0.0% (0/4) | 0.0% (0/3) | 0.0% (0/1)",
            "Complex | 50.0% (2/4) | 33.3% (1/3) | 100.0% (1/1)");
    Report without = TestResult.report(new FileSelection(false, false, false, false), folder);
    assertThat(rows(without, "categories")).endsWith("Calls | Complex | 33.3% (1/3)");
    assertThat(rows(without, "calls_and_tests")).isEqualTo(rows(standard, "calls_and_tests"));
  }

  @Test
  void classesAndLookupsStandApartAndEveryOtherKindHasItsRow() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callbacks (callback_id, kind, is_class) VALUES ('id', 'parameter', false),
              ('found', 'unknown', false), ('either', 'unknown', false), ('cls', 'parameter', true);
            INSERT INTO call_sites (callback_id, via, category, is_class, by_name) VALUES
              ('id', 'direct', 'shorthand', false, false), ('id', 'member', 'complex', false, true),
              ('id', 'member', 'shorthand', false, false), ('id', 'novel', 'shorthand', false, false),
              ('either', 'choice', 'shorthand', false, false),
              ('found', 'lookup', 'complex', false, false), ('cls', 'direct', 'complex', true, false);
            INSERT INTO passed (kind) VALUES ('callback'), ('lambda');
            """);
    assertThat(rows(report, "categories"))
        .contains("Calls | Complex | 20.0% (1/5)", "Callbacks | Shorthand | 100.0% (2/2)");
    assertThat(shares(report, "call_shapes")).isEqualTo("5/7 0/7 0/7 0/7 0/7 1/7 1/7");
    assertThat(shares(report, "callback_kinds")).isEqualTo("1/4 0/4 0/4 0/4 1/4 1/4 1/4");
    assertThat(rows(report, "call_vias").get(5))
        .startsWith("member")
        .endsWith("| 33.3% (2/6) | 50.0% (1/2) | 0.0% (0/2) | 50.0% (1/2)");
    assertThat(rows(report, "call_vias").subList(9, 12))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("lookup").contains("| 16.7% (1/6) | 0.0% (0/1)"),
            row -> assertThat(row).startsWith("by_name").endsWith("| 100.0% (1/1)"),
            row -> assertThat(row).startsWith("novel").contains("| 16.7% (1/6) | 100.0% (1/1)"));
    assertThat(rows(report, "passed")).endsWith("A callback that is passed on | 50.0% (1/2)");
  }

  @Test
  void theStudySeesOnlyCallsOfAParameterByItsNameInAModule() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO callbacks (callback_id, "function", shape, path) VALUES
              ('a', 'a', 'optional', 'a.py'), ('b', 'b', 'optional', 'a.py'),
              ('c', 'c', 'named', 'a.py'), ('d', 'd', 'positional', 'a.ipynb');
            INSERT INTO call_sites (callback_id, via, shape) VALUES
              ('a', 'direct', 'positional'), ('a', 'closure', 'positional'),
              ('b', 'direct', 'positional'), ('b', 'member', 'positional'),
              ('c', 'member', 'named'), ('d', 'direct', 'positional');
            """);
    assertThat(rows(report, "study_functions").stream().map(row -> row.split(" \\| ", -1)[1]))
        .containsExactly(
            "50.0% (1/2)", "0.0% (0/2)", "0.0% (0/2)", "0.0% (0/2)", "50.0% (1/2)", "0.0% (0/2)");
  }

  @Test
  void theStudySeesOnlyProtocolsThatDefineTheirCall() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO files DEFAULT VALUES;
            INSERT INTO protocols (line, is_attribute) VALUES (1, false), (5, true);
            """);
    assertThat(rows(report, "study_types"))
        .last()
        .asString()
        .startsWith("Callback protocols | 100.0% (1/1)");
  }

  @Test
  void oneLineInTwoCellsIsTwoPlaces() throws Exception {
    Report report =
        reportOf(
            """
            INSERT INTO snapshots (revision, url) VALUES ('abc1234', 'https://github.com/o/r');
            INSERT INTO callables (path, cell, text, category) VALUES
              ('n.ipynb', 2, 'first', 'shorthand'), ('n.ipynb', 3, 'second', 'complex');
            INSERT INTO spellings (path, cell, proposal, text, characters) VALUES
              ('n.ipynb', 2, 'callable', 'first', 5), ('n.ipynb', 2, 'hybrid', 'a', 1),
              ('n.ipynb', 3, 'callable', 'second', 6), ('n.ipynb', 3, 'hybrid', 'bb', 2);
            """);
    assertThat(rows(report, "proposal_lengths")).contains("hybrid | 27.3% (3/11) | n/a");
    assertThat(rows(report, "example_annotations"))
        .containsExactly(
            "Shorthand | first | a | repo/n.ipynb:cell 2:1",
            "Complex | second | bb | repo/n.ipynb:cell 3:1");
    assertThat(report.render(ReportFormat.MD))
        .contains(":cell 3:1](https://github.com/o/r/blob/abc1234/n.ipynb)");
  }

  private Report reportOf(String inserts) throws Exception {
    return TestResult.report(TestResult.write(temp, inserts));
  }

  /** The fractions in a table's last column. */
  private static String shares(Report report, String table) {
    return String.join(
        " ",
        rows(report, table).stream().map(row -> row.replaceAll(".*\\((.*)\\)", "$1")).toList());
  }
}
