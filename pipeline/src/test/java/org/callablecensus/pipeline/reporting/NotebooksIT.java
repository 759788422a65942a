package org.callablecensus.pipeline.reporting;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.reports.text.Json;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the notebooks from a copy of their folder, and holds their figures to the report's. */
class NotebooksIT {
  @TempDir static Path copy;
  private static Map<String, List<List<String>>> report = Map.of();

  @TempDir Path temp;

  @BeforeAll
  static void copyTheFolderAlone() throws Exception {
    PathUtils.copyDirectory(Tools.ROOT.resolve("notebooks"), copy);
    report = Corpus.SAMPLE.tables();
  }

  @Test
  void proposal() throws Exception {
    assertThat(execute("proposal"))
        .contains(cells("needed_reasons", 1))
        .contains(cells("arrow_headers", 1), cells("arrow_places", 1))
        .contains("66.7% (22/33) 68.1%", "without tests: shorthand 18/34", "(*Ts) -> R");
  }

  @Test
  void trends() throws Exception {
    String shown = execute("trends");
    String line = "Every repository, %s, %s, %s repositories: shorthand %s, ParamSpec or *Ts %s";
    for (List<String> r : rows("headline_trend")) {
      assertThat(shown)
          .contains(line.formatted("as written", r.get(0), r.get(1), r.get(2), r.get(3)))
          .contains(line.formatted("as needed, at least", r.get(0), r.get(1), r.get(5), r.get(6)));
    }
    assertThat(shown)
        .contains("Constant panel, as written, 2024-12-31, 2 repositories: shorthand 52.6% (10/19)")
        .contains("loose to paramspec: 1", "calls: as inferred 2/3", "forwarded: as inferred 1/1");
  }

  @Test
  void complexCases() throws Exception {
    assertThat(execute("complex_cases"))
        .contains(cells("needed_reasons", 1), "on_error ErrorHook")
        .contains("power_used: 1/6", "never_called: 5/6", "in Sheet.export");
  }

  @Test
  void wrappers() throws Exception {
    assertThat(execute("wrappers"))
        .contains(cells(rows("wrapper_needs").subList(0, 5), 1, 2, 3, 4))
        .contains(cells(rows("wrapper_reach").subList(0, 5), 1, 3))
        .contains(cells(rows("attributes").subList(0, 2), 1, 2, 3))
        .contains(cells("wrapper_trend", 2, 3, 4, 5), cells("wrapper_authors", 1, 2))
        .contains("with_priority.<locals>.rank");
  }

  @Test
  void eachRunsOnAnOlderResultAndOnOneWithoutCallbacks() throws Exception {
    Path empty = temp.resolve("empty");
    Tools.census("run", Fixtures.write(temp.resolve("plain"), "a.py", "x = 1\n"), "--out", empty);
    Path script = Tools.PYTHON_SOURCES.resolve("run_cells.py");
    assertThat(Tools.python(script, copy, Fixtures.FORMAT_1_RESULT, empty))
        .contains("an older method", "ran wrappers on format-1", "ran wrappers on empty");
  }

  @Test
  void olderResultsMergeFromAnyFolderAndSayWhatTheyDidNotCount() throws Exception {
    Path odd = Files.createDirectories(temp.resolve("it's [a]*"));
    Tools.census("run", Fixtures.SAMPLE_CORPUS.resolve("gridcalc"), "--out", odd.resolve("new"));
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

  /** Returns all that the notebook printed, and the cells of its tables without their headings. */
  private String execute(String name) throws Exception {
    Path stored = copy.resolve(name + ".ipynb");
    assertThat(stored).content().as("stored without outputs").doesNotContain("\"output_type\"");
    Path executed = temp.resolve("executed.ipynb");
    Path result = Corpus.SAMPLE.result();
    Tools.python("-m", "papermill", stored, executed, "--cwd", copy, "-r", "result", result);
    JsonNode notebook = Json.MAPPER.readTree(executed.toFile());
    assertThat(notebook.findValues("image/png")).isNotEmpty();
    List<String> tables =
        notebook.findValues("text/html").stream()
            .map(html -> Jsoup.parse(text(html)).select("td").text())
            .toList();
    for (List<String> headline : rows("needed_types")) {
      assertThat(tables.get(0)).as("it leads with").contains(cells(List.of(headline), 1, 2, 3));
    }
    return String.join("\n", tables)
        + notebook.findValues("text").stream().map(NotebooksIT::text).collect(joining());
  }

  private static String text(JsonNode lines) {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line.asText()));
    return text.toString();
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
