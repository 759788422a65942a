package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the notebooks on the sample corpus. The figures are those of {@link SampleFiguresIT}. */
class NotebooksIT {
  private static final Path NOTEBOOKS = Tools.ROOT.resolve("notebooks");

  @TempDir Path temp;

  @Test
  void proposal() throws Exception {
    assertThat(execute("proposal"))
        .contains("annotations shorthand: 22/33, mean 68.1%", "calls complex: 6/36")
        .contains("as needed, declared shorthand: 19 to 21 of 39", "without tests: shorthand 18/34")
        .contains("(*Ts) -> R");
  }

  @Test
  void trends() throws Exception {
    assertThat(execute("trends"))
        .contains("Every repository, 2022-12-31: shorthand 14/19 in 3 repositories")
        .contains("Constant panel, 2024-12-31: shorthand 9/15 in 2 repositories")
        .contains("loose to paramspec: 1", "calls: as inferred 2/3", "forwarded: as inferred 1/1");
  }

  @Test
  void complexCases() throws Exception {
    assertThat(execute("complex_cases"))
        .contains("power_used: 1/6", "never_called: 5/6", "write in Sheet.export");
  }

  @Test
  void resultsOfTheFirstReleaseMergeFromAnyFolderAndWarn() throws Exception {
    Path odd = Files.createDirectories(temp.resolve("it's [a]*"));
    Tools.census("run", Fixtures.SAMPLE_CORPUS.resolve("gridcalc"), "--out", odd.resolve("new"));
    String script =
        """
        import sys
        sys.path.insert(0, sys.argv[1])
        sys.stderr = sys.stdout
        from census import Census
        census = Census(*sys.argv[2:])
        print(len(census.sql("FROM snapshots")), list(census.sql("FROM changes")["name"]))
        """;
    assertThat(Tools.python("-c", script, NOTEBOOKS, Fixtures.FORMAT_1_RESULT, odd + "/./new"))
        .contains("different methods", "10 ['on_error']");
  }

  private String execute(String name) throws Exception {
    Path stored = NOTEBOOKS.resolve(name + ".ipynb");
    assertThat(stored).content().as("stored without outputs").doesNotContain("\"output_type\"");
    Path executed = temp.resolve("executed.ipynb");
    Path result = Corpus.SAMPLE.result();
    Tools.python("-m", "papermill", stored, executed, "--cwd", NOTEBOOKS, "-r", "result", result);
    String notebook = Files.readString(executed);
    assertThat(notebook).contains("image/png");
    return notebook;
  }
}
