package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the notebooks on the sample corpus. The figures are those of {@link SampleFiguresIT}. */
class NotebooksIT {
  private static final Path NOTEBOOKS = Tools.ROOT.resolve("notebooks");

  @TempDir Path temp;

  @Test
  void proposal() throws Exception {
    assertThat(execute("proposal"))
        .contains("annotations shorthand: 19/28, mean 68.4%", "calls complex: 5/27")
        .contains("(*Ts) -> R");
  }

  @Test
  void trends() throws Exception {
    assertThat(execute("trends"))
        .contains("Every repository, 2022-12-31: shorthand 12/15 in 3 repositories")
        .contains("Constant panel, 2024-12-31: shorthand 7/11 in 2 repositories");
  }

  @Test
  void complexCases() throws Exception {
    assertThat(execute("complex_cases"))
        .contains("power_used: 1/6", "never_called: 5/6", "write in Sheet.export");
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
