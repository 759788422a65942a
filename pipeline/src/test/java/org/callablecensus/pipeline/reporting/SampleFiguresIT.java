package org.callablecensus.pipeline.reporting;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The report of the sample corpus, against counts worked out from its source and the definitions.
 * They are model-labelled. Never mend one by copying what the census prints.
 */
class SampleFiguresIT {
  private static Map<String, List<List<String>>> tables;

  @BeforeAll
  static void readReport() throws Exception {
    tables = Corpus.SAMPLE.tables();
  }

  /** A table, a column of it, and the fractions that stand in that column from top to bottom. */
  @ParameterizedTest(name = "{0}, column {1}")
  @CsvSource(
      textBlock =
          """
          headlines, 1, 22/33 9/33 2/33 n/a
          headlines, 2, 19/40 8/40 10/40 3/40
          headlines, 5, 22/40 11/40 13/40 n/a
          as_needed, 2, 19/40 8/40 10/40 3/40 7/12 1/12 2/12 2/12 n/a n/a n/a n/a
          as_needed_evidence, 2, 30/40 4/40 1/40 1/40 3/40 1/40 10/12 2/12
          callback_kinds, 1, 46/56 2/56 1/56 2/56 1/56 3/56 1/56
          categories, 2, 22/33 9/33 2/33 1/9 2/9 6/9 26/47 9/47 12/47 20/36 10/36 6/36
          forms, 1, 5/33 4/33 4/33 1/33 0/33 0/33 0/33 5/33 3/33 7/33 1/33 1/33 1/33 1/33 8/33
          needs, 1, 1/4 1/4 2/4
          needs, 3, 7/10 1/10 2/10
          loose_evidence, 1, 4/10 1/10 3/10 1/10 1/10 0/10
          changes, 1, 1/3 1/3 1/3 0/3 0/3 0/3 0/3
          changes, 2, 1/1 0/1 0/1 0/1 0/1 0/1 0/1
          changes_over_time, 0, 2020-12-31 2022-12-31
          changes_over_time, 1, 2 0
          hindsight, 1, 2/3 1/1 n/a 3/4
          hindsight, 2, 1/3 0/1 n/a 1/4
          calls_and_tests, 3, 18/34 10/34 6/34
          call_shapes, 1, 12/23 6/23 1/23 1/23 2/23 1/23 0/23
          call_shapes, 3, 8/17 2/17 1/17 1/17 2/17 2/17 1/17
          call_vias, 2, 15/37 8/37 1/37 5/37 1/37 2/37 1/37 2/37 1/37 1/37 1/37
          protocol_features, 1, 2/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9
          protocol_use, 1, 1/6 0/6 5/6 1/6
          async, 1, 3/33 1/9
          passed, 1, 5/20 6/20 1/20 1/20 1/20 1/20 5/20
          repository_annotations, 1, 9/15 6/9 7/9 n/a
          repository_calls, 3, 2/14 n/a 1/9 3/13
          labels, 2, 6/9 2/9 1/9 16/24 7/24 1/24 n/a n/a n/a
          trend, 1, 2 3 3 4
          trend, 2, 6/6 11/12 14/19 22/33
          trend, 5, 5/6 5/12 5/19 8/33
          trend_panel, 2, 6/6 6/6 9/13 9/15
          study_types, 1, 3/31 1/31 0/31 1/31 0/31 0/31 0/31 17/31 9/31
          study_functions, 1, 8/25 7/25 3/25 2/25 3/25 2/25
          needed_types, 1, 23/42 11/42 8/42 n/a
          needed_types, 2, 14/35 8/35 9/35 4/35
          needed_types, 5, 18/35 12/35 13/35 n/a
          needed_reasons, 1, 1/9 1/9 4/9 0/9 2/9 1/9
          wrapper_needs, 1, 4/10 2/10 1/10 1/10 1/10 2/10 1/10
          wrapper_needs, 2, 3/6 2/6 0/6 1/6 0/6 1/6 0/6
          closure_needs, 1, 3/6 2/6 1/6 0/6
          wrapper_reach, 3, 2/4 0/4 0/4 1/4 1/4 2/4 0/4
          wrapper_effects, 1, 1/10 0/10 2/10 0/10 1/10 0/10 1/10 1/10 1/10
          wrapper_signatures, 1, 3/6 1/6 0/6 1/6 1/6 2/6
          wrapper_trend, 2, 0/2 1/3 3/5 4/6
          wrapper_trend, 4, 1/2 1/3 1/5 1/6
          wrapper_authors, 1, 2/2 0/2 0/2 0/2 0/2 0/2
          wrapper_authors, 2, 0/1 1/1 0/1 0/1 0/1 0/1
          attributes, 1, 4/32 3/32 1/32
          attributes, 3, 1/12 1/12 0/12
          arrow_headers, 1, 11/16 5/16 0/16
          arrow_places, 1, 1/31 6/31 1/31
          files, 1, 16/20 1/20 1/20 1/20 1/20
          """)
  void column(String table, int column, String expected) {
    assertThat(fractions(tables.get(table), column)).isEqualTo(expected);
  }

  @Test
  void meanIsOverTheThreeRepositoriesWithAnnotations() {
    // (9/15 + 6/9 + 7/9) / 3
    assertThat(tables.get("categories").get(0)).endsWith("66.7% (22/33)", "68.1% (3 repos)");
  }

  @Test
  void proposalsCoverTheOutermostCallablesAndTheProtocols() {
    List<List<String>> rows =
        tables.get("proposal_coverage").stream()
            .filter(row -> List.of("callable", "protocol", "shorthand").contains(row.get(0)))
            .toList();
    assertThat(fractions(rows, 2)).isEqualTo("31/32 32/32 30/32");
    assertThat(fractions(rows, 4)).isEqualTo("4/9 9/9 3/9");
  }

  @Test
  void summaryHasTheSameFiguresOnOneScreen() throws Exception {
    String summary = Corpus.SAMPLE.summary();
    assertThat(summary.replaceAll("\\s+", " "))
        .contains(
            "Shorthand (int) -> R 54.8% 40.0%",
            "Number of types 42 35",
            "Found 33 Callable annotations, 9 protocols and 36 calls of callbacks.",
            "(syntax error: 1, vendored: 1, generated: 1, duplicate: 1)");
  }

  @Test
  void flagsChangeWhichFilesCount() throws Exception {
    // Three more calls: func(*args) is vendored, visit(code, decimals=...) generated, and
    // convert(answer) a duplicate. Two fewer: work() and timed(...)() are in a test.
    String json =
        Tools.census(
            "report",
            Corpus.SAMPLE.result(),
            "--format=json",
            "--include-vendored",
            "--include-generated",
            "--include-duplicates",
            "--exclude-tests");
    assertThat(fractions(Corpus.tables(json).get("categories"), 2))
        .startsWith("21/32 9/32 2/32")
        .endsWith("19/37 11/37 7/37");
  }

  @Test
  void corpusShowsEveryValue() throws Exception {
    String sql =
        """
        SELECT (SELECT count(DISTINCT form) FROM callables) AS forms,
          (SELECT count(DISTINCT written_as) FROM callables) AS writings,
          (SELECT count(DISTINCT f) FROM protocols, unnest(features) AS t(f)) AS features,
          (SELECT count(DISTINCT via) FROM call_sites) AS vias,
          (SELECT count(DISTINCT shape) FROM callbacks) AS shapes,
          (SELECT count(DISTINCT kind) FROM passed) AS arguments,
          (SELECT count(DISTINCT kind) FROM callbacks) AS kinds,
          (SELECT count(DISTINCT evidence) FROM callbacks) AS evidence,
          (SELECT count(*) FROM callbacks WHERE is_repeat) AS repeats,
          (SELECT count(DISTINCT role) FROM wrappers) AS roles,
          (SELECT count(DISTINCT needs) FROM wrappers) AS needs
        """;
    assertThat(Tools.census("query", Corpus.SAMPLE.result(), sql, "--format", "csv"))
        .isEqualTo(
            """
            forms,writings,features,vias,shapes,arguments,kinds,evidence,repeats,roles,needs
            9,3,11,10,6,7,5,6,1,3,5
            """);
  }

  private static String fractions(List<List<String>> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column).replaceAll(".*\\((.*)\\)", "$1"))
        .collect(joining(" "));
  }
}
