package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.LoopbackIndex;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.Results;
import org.junit.jupiter.api.Test;

class LockedRunTest extends RunTestBase {
  @Test
  void aResultsLockGivesTheSameRowsAfterTheSourcesHaveMovedOn() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    app.commit("2020-03-01T12:00:00Z", "a.py", Fixtures.module("a"));
    LoopbackIndex index = new LoopbackIndex();
    index.upload("lib-1.0-py3-none-any.whl", "2020-01-01", "lib.py", Fixtures.module("b"));
    index.upload("lib-2.0-py3-none-any.whl", "2021-01-01", "lib.py", Fixtures.module("c"));
    Fixtures.write(
        temp,
        "corpus.toml",
        """
        description = "Two projects of ours."
        [[repository]]
        path = "app"
        [[repository]]
        url = "pypi:lib==1.0"
        [[repository]]
        url = "pypi:lib"
        [[repository]]
        url = "pypi:absent"
        """);
    try (LoopbackServer server = new LoopbackServer(index)) {
      String url = "http://" + server.place() + "/simple";
      assertThat(run(temp, "--index-url", url, "--max-file-size", "1m").status()).isEqualTo(1);
      List<String> rows = Fixtures.allRows(out);
      Path lock = out.resolve("corpus.lock.toml");
      assertThat(lock).content().contains("#     absent\n");
      assertThat(query("SELECT repository, read_from FROM snapshots ORDER BY ALL"))
          .containsExactly("app,git", "lib,wheel", "lib,wheel");
      assertThat(out.resolve("report.md"))
          .content()
          .contains("census run out/corpus.lock.toml --max-file-size 1m --out again");

      app.commit("2020-03-01T13:00:00Z", "a.py", Fixtures.module("d"));
      index.upload("lib-3.0-py3-none-any.whl", "2021-01-01", "lib.py", Fixtures.module("e"));

      assertThat(run(lock).status()).isZero();
      assertThat(Fixtures.allRows(out)).isEqualTo(rows);
      assertThat(out.resolve("run.json"))
          .content()
          .contains("\"description\": \"Two projects of ours.\"");
      assertThat(out.resolve("report.md")).content().contains("Two projects of ours.");
    }

    // A result of an older release has no lock, so it is merged as it is.
    try (Results merged = Results.open(List.of(Fixtures.FORMAT_1_RESULT, out))) {
      assertThat(Report.of(merged, FileSelection.DEFAULT).render(ReportFormat.MD))
          .contains(
              "Two projects of ours.",
              "census run out/corpus.lock.toml --out again/2",
              "census report format-1 again/2");
    }
  }
}
