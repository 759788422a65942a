package org.callablecensus.pipeline.reporting;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.reports.catalogue.Catalogue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the notebooks from a copy of their folder, and holds their figures to the report's. */
class NotebooksIT {
  @TempDir static Path copy;
  private static Map<String, List<List<String>>> report = Map.of();

  /** What the notebooks show for the sample, for an older result, and for one without callbacks. */
  private static String output = "";

  @TempDir Path temp;

  @BeforeAll
  static void runACopyOfTheFolder(@TempDir Path scratch) throws Exception {
    PathUtils.copyDirectory(Tools.ROOT.resolve("notebooks"), copy);
    Files.writeString(copy.resolve("catalogue.json"), Catalogue.json());
    report = Corpus.SAMPLE.tables();
    Path empty = scratch.resolve("empty");
    Tools.census(
        "run",
        Fixtures.write(scratch.resolve("plain"), "a.py", "x = 1\n"),
        "--no-reports",
        "--out",
        empty);
    Path script = Tools.PYTHON_SOURCES.resolve("run_cells.py");
    output = Tools.python(script, copy, Corpus.SAMPLE.result(), Fixtures.FORMAT_1_RESULT, empty);
  }

  @Test
  void proposalLeadsWithTheGain() {
    List<String> tables =
        shown("proposal").lines().filter(line -> line.startsWith("table:")).toList();
    assertThat(tables.get(0)).isEqualTo("table: " + cells("proposal_gain", 2, 3, 4, 5, 6, 7));
    assertThat(shown("proposal"))
        .contains(cells("silenced", 1, 2, 3), cells("needed_reasons", 1))
        .contains(
            cells("calls_and_tests", 1, 3), cells("arrow_headers", 1), cells("arrow_places", 1));
  }

  @Test
  void trendsHaveTheFourSharesAtEachDate() {
    String line =
        "Every repository, as %s, %s, %s repositories: Shorthand %s, ParamSpec or *Ts %s, Complex %s";
    for (List<String> r : rows("headline_trend")) {
      assertThat(shown("trends"))
          .contains(line.formatted("written", r.get(0), r.get(1), r.get(2), r.get(3), r.get(4)))
          .contains(
              line.formatted("needed", r.get(0), r.get(1), r.get(5), r.get(6), r.get(7))
                  + ", Unknown "
                  + r.get(8));
    }
    List<List<String>> hindsight = rows("hindsight");
    assertThat(shown("trends"))
        .contains("Constant panel, as written, 2024-12-31, 2 repositories: Shorthand 52.6% (10/19)")
        .contains(
            "loose to paramspec: 1", cells(List.of(hindsight.get(hindsight.size() - 1)), 1, 2, 3));
  }

  @Test
  void complexCasesGoDownToTheSource() {
    assertThat(shown("complex_cases"))
        .contains(cells("needed_reasons", 1), cells("protocol_use", 1), "on_error ErrorHook");
  }

  @Test
  void wrappersLeadWithClosuresThatPassOnBoth() {
    String first =
        shown("wrappers")
            .lines()
            .filter(line -> line.startsWith("table:"))
            .findFirst()
            .orElseThrow();
    assertThat(first)
        .containsSubsequence(rows("closure_needs").stream().map(row -> row.get(1)).toList());
    assertThat(shown("wrappers"))
        .contains(cells(rows("wrapper_needs").subList(0, 5), 1, 2, 3, 4))
        .contains(cells(rows("wrapper_reach").subList(0, 5), 1, 3))
        .contains(cells(rows("attributes").subList(0, 2), 1, 2, 3))
        .contains(cells("wrapper_trend", 2, 3, 4, 5), cells("wrapper_authors", 1, 2))
        .contains("with_priority.<locals>.rank");
  }

  @ParameterizedTest
  @ValueSource(strings = {"proposal", "trends", "complex_cases", "wrappers"})
  void eachHasTheHeadlinesAndAChartAndIsStoredWithoutOutputs(String name) {
    assertThat(shown(name))
        .contains(
            "\nchart\n",
            cells(rows("needed_types").subList(0, 1), 1, 2),
            rows("needed_types").get(3).get(2));
    assertThat(copy.resolve(name + ".ipynb")).content().doesNotContain("\"output_type\"");
  }

  @Test
  void eachRunsOnAnOlderResultAndOnOneWithoutCallbacks() {
    assertThat(output)
        .contains(
            "an older method",
            "table: not counted",
            "ran wrappers on format-1",
            "ran wrappers on empty");
  }

  @Test
  void papermillRunsOneInAKernelWithItsParameters() throws Exception {
    Path executed = temp.resolve("executed.ipynb");
    Path stored = copy.resolve("proposal.ipynb");
    Tools.python(
        "-m",
        "papermill",
        stored,
        executed,
        "--cwd",
        copy,
        "-r",
        "result",
        Corpus.SAMPLE.result(),
        "-r",
        "proposal",
        "shorthand");
    assertThat(executed).content().contains("image/png", "(*Ts) -> R");
  }

  @Test
  void olderResultsMergeFromAnyFolderAndSayWhatTheyDidNotCount() throws Exception {
    Path odd = Files.createDirectories(temp.resolve("it's [a]*"));
    Tools.census(
        "run",
        Fixtures.SAMPLE_CORPUS.resolve("gridcalc"),
        "--no-reports",
        "--out",
        odd.resolve("new"));
    String script =
        """
        import sys
        sys.path.insert(0, sys.argv[1])
        import pandas
        from census import Census
        from figures import reasons
        new, old = sys.argv[2:]
        print(set(reasons(Census(old))["of complex"]))
        merged = Census(old, new, old)
        print(len(merged.sql("FROM snapshots")), list(merged.sql("FROM changes")["name"]))
        print(reasons(merged).index.name)
        print(len(pandas.read_parquet(old + "/tables/snapshots")), "snapshots by pyarrow")
        """;
    assertThat(Tools.python("-c", script, copy, odd + "/./new", Fixtures.FORMAT_1_RESULT))
        .contains("{'not counted'}", "different methods", "10 ['on_error']")
        .contains("not counted in 3 repositories", "9 snapshots by pyarrow");
  }

  /** What one notebook shows for the sample, which ran first. */
  private static String shown(String name) {
    int end = output.indexOf("\nran " + name + " on ");
    return output.substring(Math.max(0, output.lastIndexOf("\nran ", end - 1)), end + 1);
  }

  private static List<List<String>> rows(String table) {
    return Objects.requireNonNull(report.get(table), table);
  }

  private static String cells(String table, int... columns) {
    return cells(rows(table), columns);
  }

  private static String cells(List<List<String>> rows, int... columns) {
    assertThat(rows).isNotEmpty();
    return rows.stream()
        .flatMap(row -> Arrays.stream(columns).mapToObj(row::get))
        .collect(joining(" "));
  }
}
