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
          headlines, 1, 20/31 9/31 2/31
          headlines, 2, 19/38 8/38 9/38
          headlines, 3, 21/38 10/38 11/38
          as_needed, 2, 19/38 8/38 9/38 2/38 6/11 2/11 3/11 0/11 n/a n/a n/a n/a
          as_needed_evidence, 2, 30/38 4/38 1/38 1/38 2/38 11/11
          callback_kinds, 1, 43/53 2/53 1/53 2/53 1/53 3/53 1/53
          categories, 2, 20/31 9/31 2/31 1/9 2/9 6/9 25/47 10/47 12/47 20/34 8/34 6/34
          forms, 1, 5/31 4/31 4/31 1/31 0/31 0/31 0/31 3/31 3/31 7/31 1/31 1/31 1/31 1/31 6/31
          needs, 1, 2/4 1/4 1/4
          needs, 3, 6/11 2/11 3/11
          loose_evidence, 1, 4/8 1/8 2/8 1/8
          changes, 1, 1/3 1/3 1/3 0/3 0/3 0/3 0/3
          changes, 2, 1/1 0/1 0/1 0/1 0/1 0/1 0/1
          changes_over_time, 0, 2020-12-31 2022-12-31
          changes_over_time, 1, 2 0
          hindsight, 1, 2/3 1/1 n/a 3/4
          hindsight, 2, 1/3 0/1 n/a 1/4
          calls_and_tests, 3, 18/32 8/32 6/32
          call_shapes, 1, 12/22 5/22 1/22 1/22 2/22 1/22 0/22
          call_shapes, 3, 8/16 1/16 1/16 1/16 2/16 2/16 1/16
          call_vias, 2, 15/35 7/35 1/35 4/35 1/35 2/35 1/35 2/35 1/35 1/35 1/35
          protocol_features, 1, 2/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9
          protocol_use, 1, 1/6 0/6 5/6 1/6
          async, 1, 3/31 1/9
          passed, 1, 5/16 2/16 1/16 1/16 1/16 1/16 5/16
          repository_annotations, 1, 7/13 6/9 7/9 n/a
          repository_calls, 3, 2/13 n/a 1/9 3/12
          labels, 2, 6/9 2/9 1/9 14/22 7/22 1/22 n/a n/a n/a
          trend, 1, 2 3 3 4
          trend, 2, 6/6 9/10 12/17 20/31
          trend, 5, 5/6 3/10 3/17 6/31
          trend_panel, 2, 6/6 4/4 7/11 7/13
          study_types, 1, 3/29 1/29 0/29 1/29 0/29 0/29 0/29 15/29 9/29
          study_functions, 1, 8/24 6/24 3/24 2/24 3/24 2/24
          files, 1, 16/20 1/20 1/20 1/20 1/20
          """)
  void column(String table, int column, String expected) {
    assertThat(fractions(tables.get(table), column)).isEqualTo(expected);
  }

  @Test
  void meanIsOverTheThreeRepositoriesWithAnnotations() {
    // (7/13 + 6/9 + 7/9) / 3
    assertThat(tables.get("categories").get(0)).endsWith("64.5% (20/31)", "66.1% (3 repos)");
  }

  @Test
  void proposalsCoverTheOutermostCallablesAndTheProtocols() {
    List<List<String>> rows =
        tables.get("proposal_coverage").stream()
            .filter(row -> List.of("callable", "protocol", "shorthand").contains(row.get(0)))
            .toList();
    assertThat(fractions(rows, 2)).isEqualTo("29/30 30/30 28/30");
    assertThat(fractions(rows, 4)).isEqualTo("4/9 9/9 3/9");
  }

  @Test
  void summaryHasTheSameFiguresOnOneScreen() throws Exception {
    String summary = Corpus.SAMPLE.summary();
    assertThat(summary.replaceAll(" +", " "))
        .contains(
            "Shorthand 64.5% 50.0% to 55.3% 54.5%",
            "typed later: 4; as inferred: 75.0% (3/4)",
            "Annotations 31 20 64.5% 9 29.0% 2 6.5%",
            "Protocols 9 1 11.1% 2 22.2% 6 66.7%",
            "Calls 34 20 58.8% 8 23.5% 6 17.6%",
            "not in tests 32 18 56.3% 8 25.0% 6 18.8%",
            "4 of 20 (syntax error 1, vendored 1, generated 1, duplicate 1)");
    assertThat(summary.lines()).hasSizeLessThan(26);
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
        .startsWith("19/30 9/30 2/30")
        .endsWith("19/35 9/35 7/35");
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
          (SELECT count(*) FROM callbacks WHERE is_repeat) AS repeats
        """;
    assertThat(Tools.census("query", Corpus.SAMPLE.result(), sql, "--format", "csv"))
        .isEqualTo(
            "forms,writings,features,vias,shapes,arguments,kinds,evidence,repeats\n9,3,11,10,6,7,5,5,1\n");
  }

  private static String fractions(List<List<String>> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column).replaceAll(".*\\((.*)\\)", "$1"))
        .collect(joining(" "));
  }
}
