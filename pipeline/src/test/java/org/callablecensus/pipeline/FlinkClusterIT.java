package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.FlinkCluster;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** URL sources from a git server on 127.0.0.1, beside paths that the driver reads. */
class FlinkClusterIT {
  private static final int REPOSITORIES = 12;

  @TempDir Path temp;
  private Installation census;
  private FlinkCluster cluster;
  private final List<Object> arguments = new ArrayList<>();
  private Path out;

  @BeforeEach
  void makeCorpus() throws Exception {
    census = new Installation(Installation.BUILT, temp);
    out = temp.resolve("cluster");
    Path large = Fixtures.repository(temp.resolve("large"), 200, 20);
    arguments.addAll(List.of("run", "--no-cache", Fixtures.SAMPLE_CORPUS, large));
  }

  @AfterEach
  void stopCluster() {
    census.close();
  }

  @Test
  void workersCloneAndGiveTheLocalRowsEvenIfOneDies() throws Exception {
    serveRepositories();
    run("--out=local", "--cache-dir=local-cache").succeed();
    List<String> localRows = Fixtures.allRows(temp.resolve("local"));
    cluster = FlinkCluster.start(census, temp.resolve("flink"), 5);
    Path driversGit = Files.createFile(temp.resolve("driver.trace"));
    census.with("GIT_TRACE", driversGit.toString());

    assertThat(submit("--jobs=4", "--jobName=passed-through").succeed())
        .doesNotContain("org.apache");
    assertThat(Fixtures.allRows(out)).isEqualTo(localRows);
    for (Path trace : cluster.gitTraces()) {
      assertThat(trace).content().containsPattern("fetch.*git://127.0.0.1");
    }

    Folders.delete(out);
    Running retried = submit("--jobs=2");
    killAWorkerOf(retried);
    retried.succeed();
    assertThat(Fixtures.allRows(out)).isEqualTo(localRows);
    assertThat(driversGit).content().doesNotContain("fetch", "127.0.0.1");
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

  /** Each has a file of its own, and a copy of one that all have. */
  private void serveRepositories() throws Exception {
    int port = Installation.freePort();
    for (int i = 0; i < REPOSITORIES; i++) {
      GitRepository.create(temp.resolve("served/r" + i))
          .commit(
              "2020-01-01T00:00:00Z",
              "own.py",
              Fixtures.module("r" + i),
              "shared.py",
              Fixtures.module("shared"));
      arguments.add("git://127.0.0.1:%s/r%s".formatted(port, i));
    }
    // Started through git, the daemon would be a child that outlives it.
    Path daemon = Path.of(census.start("git", "--exec-path").succeed().strip(), "git-daemon");
    Running server =
        census.start(
            daemon,
            "--verbose",
            "--export-all",
            "--listen=127.0.0.1",
            "--port=" + port,
            "--base-path=" + temp.resolve("served"));
    server.await(() -> server.output().contains("Ready"));
  }

  private Running run(String... options) throws IOException {
    return census.census(Stream.concat(arguments.stream(), Stream.of(options)).toArray());
  }

  private Running submit(String... options) throws IOException {
    Stream<String> common =
        Stream.of("--out=" + out, "--runner=flink", "--flink-master=" + cluster.master());
    return run(Stream.concat(common, Stream.of(options)).toArray(String[]::new));
  }

  /** Kills a TaskManager when it has begun to classify for this run. */
  private void killAWorkerOf(Running run) throws Exception {
    List<Running> workers = cluster.taskManagers();
    int[] seen = {workers.get(0).output().length(), workers.get(1).output().length()};
    Pattern classifying = Pattern.compile("ClassifySnapshots/Classify[^\n]* to RUNNING");
    run.await(
        () -> {
          for (int i = 0; i < seen.length; i++) {
            if (classifying.matcher(workers.get(i).output()).find(seen[i])) {
              workers.get(i).process().destroyForcibly();
              return true;
            }
          }
          return false;
        });
  }
}
