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
          categories, 2, 19/28 7/28 2/28 1/9 2/9 6/9 19/40 9/40 12/40 15/27 7/27 5/27
          forms, 1, 5/28 4/28 4/28 1/28 0/28 0/28 0/28 3/28 2/28 5/28 1/28 1/28 1/28 1/28 5/28
          needs, 1, 1/3 1/3 1/3
          needs, 3, 5/10 2/10 3/10
          loose_evidence, 1, 3/6 1/6 2/6 0/6
          call_shapes, 1, 8/17 4/17 1/17 1/17 2/17 1/17 0/17
          call_shapes, 3, 7/13 1/13 1/13 1/13 1/13 2/13 0/13
          protocol_features, 1, 2/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9 1/9
          protocol_use, 1, 1/6 0/6 5/6 1/6
          async, 1, 3/28 1/9
          passed, 1, 5/12 1/12 1/12 1/12 1/12 3/12 0/12
          repository_annotations, 1, 7/11 6/9 6/8 n/a
          repository_calls, 3, 2/11 n/a 1/5 2/11
          labels, 2, 6/9 2/9 1/9 13/19 5/19 1/19 n/a n/a n/a
          trend, 1, 2 3 3 4
          trend, 2, 5/5 8/9 12/15 19/28
          trend, 5, 4/5 3/9 3/15 5/28
          trend_panel, 2, 5/5 3/3 7/9 7/11
          study_types, 1, 3/26 1/26 0/26 1/26 0/26 0/26 0/26 12/26 9/26
          study_functions, 1, 8/23 5/23 3/23 2/23 3/23 2/23
          files, 1, 15/19 1/19 1/19 1/19 1/19
          """)
  void column(String table, int column, String expected) {
    assertThat(fractions(tables.get(table), column)).isEqualTo(expected);
  }

  @Test
  void meanIsOverTheThreeRepositoriesWithAnnotations() {
    // (7/11 + 6/9 + 6/8) / 3
    assertThat(tables.get("categories").get(0)).endsWith("67.9% (19/28)", "68.4% (3 repos)");
  }

  @Test
  void proposalsCoverTheOutermostCallablesAndTheProtocols() {
    List<List<String>> rows =
        tables.get("proposal_coverage").stream()
            .filter(row -> List.of("callable", "protocol", "shorthand").contains(row.get(0)))
            .toList();
    assertThat(fractions(rows, 2)).isEqualTo("26/27 27/27 25/27");
    assertThat(fractions(rows, 4)).isEqualTo("4/9 9/9 3/9");
  }

  @Test
  void summaryHasTheSameFiguresOnOneScreen() throws Exception {
    String summary = Corpus.SAMPLE.summary();
    assertThat(summary.replaceAll(" +", " "))
        .contains(
            "Annotations 28 19 67.9% 7 25.0% 2 7.1%",
            "Protocols 9 1 11.1% 2 22.2% 6 66.7%",
            "Calls 27 15 55.6% 7 25.9% 5 18.5%",
            "4 of 19 (syntax error 1, vendored 1, generated 1, duplicate 1)");
    assertThat(summary.lines()).hasSizeLessThan(26);
  }

  @Test
  void flagsChangeWhichFilesCount() throws Exception {
    // Three more calls: func(*args) is vendored, visit(code, decimals=...) generated, and
    // convert(answer) a duplicate. One fewer: work() is in a test.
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
        .startsWith("18/27 7/27 2/27")
        .endsWith("15/29 8/29 6/29");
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
          (SELECT count(DISTINCT kind) FROM passed) AS kinds
        """;
    assertThat(Tools.census("query", Corpus.SAMPLE.result(), sql, "--format", "csv"))
        .isEqualTo("forms,writings,features,vias,shapes,kinds\n9,3,11,5,6,6\n");
  }

  private static String fractions(List<List<String>> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column).replaceAll(".*\\((.*)\\)", "$1"))
        .collect(joining(" "));
  }
}
