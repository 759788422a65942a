package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.FlinkCluster;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlinkClusterIT {
  @TempDir Path temp;
  private Installation census;
  private FlinkCluster cluster;
  private Path large;
  private Path out;

  @BeforeEach
  void makeCorpus() throws Exception {
    census = new Installation(Installation.BUILT, temp);
    large = Fixtures.repository(temp.resolve("large"), 200, 20);
    out = temp.resolve("cluster");
  }

  @AfterEach
  void stopCluster() {
    census.close();
  }

  @Test
  void failsClearlyIfAWorkerDiesAndTheJobIsNotRetried() throws Exception {
    cluster = FlinkCluster.start(census, temp.resolve("flink"), 0);
    Running doomed = submit("--jobs=4");
    killAWorkerOf(doomed);
    assertThat(doomed.status()).isEqualTo(1);
    assertThat(doomed.output())
        .startsWith("census: the job on flink failed, and no result was written: ")
        .hasLineCount(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void givesTheLocalRowsEvenIfAWorkerDiesAndTheJobIsRetried() throws Exception {
    census.census("run", Fixtures.SAMPLE_CORPUS, large, "--no-cache", "--out", "local").succeed();
    List<String> localRows = Fixtures.allRows(temp.resolve("local"));
    cluster = FlinkCluster.start(census, temp.resolve("flink"), 5);

    assertThat(submit("--jobs=4", "--jobName=passed-through").succeed())
        .doesNotContain("org.apache");
    assertThat(Fixtures.allRows(out)).isEqualTo(localRows);
    for (Running taskManager : cluster.taskManagers()) {
      assertThat(taskManager.output()).containsPattern("Parse.* to FINISHED");
    }

    Folders.delete(out);
    Running retried = submit("--jobs=2");
    killAWorkerOf(retried);
    retried.succeed();
    assertThat(Fixtures.allRows(out)).isEqualTo(localRows);
  }

  private Running submit(String... options) throws Exception {
    Stream<Object> common =
        Stream.of(
            "run",
            Fixtures.SAMPLE_CORPUS,
            large,
            "--no-cache",
            "--out=" + out,
            "--runner=flink",
            "--flink-master=" + cluster.master());
    return census.census(Stream.concat(common, Stream.of(options)).toArray());
  }

  /** Kills a TaskManager when it has begun to write tables for this run. */
  private void killAWorkerOf(Running run) throws Exception {
    List<Running> workers = cluster.taskManagers();
    int[] seen = {workers.get(0).output().length(), workers.get(1).output().length()};
    run.await(
        () -> {
          for (int i = 0; i < seen.length; i++) {
            if (workers
                .get(i)
                .output()
                .substring(seen[i])
                .matches("(?s).*Classify[^\n]* to RUNNING.*")) {
              workers.get(i).process().destroyForcibly();
              return true;
            }
          }
          return false;
        });
  }
}
