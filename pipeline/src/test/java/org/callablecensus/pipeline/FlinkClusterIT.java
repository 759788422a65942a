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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * Counts URLs from a git server on 127.0.0.1, beside paths that the driver reads. The tests share
 * one cluster, and have an order because the first needs both its workers and kills one.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FlinkClusterIT {
  private static final int REPOSITORIES = 12;
  private static final Pattern READING = Pattern.compile("ReadSnapshots/[^\n]* to RUNNING");
  private static final Pattern CLASSIFYING =
      Pattern.compile("ClassifySnapshots/Classify[^\n]* to RUNNING");

  @TempDir static Path temp;
  private static Installation census;
  private static FlinkCluster cluster;
  private static final List<Object> SOURCES = new ArrayList<>();

  @BeforeAll
  static void startCluster() throws Exception {
    census = new Installation(Installation.BUILT, temp);
    SOURCES.add(Fixtures.SAMPLE_CORPUS);
    SOURCES.add(Fixtures.repository(temp.resolve("large"), 100, 20));
    serveRepositories();
    cluster = FlinkCluster.start(census, temp.resolve("flink"));
  }

  @AfterAll
  static void stopCluster() {
    census.close();
  }

  @Test
  @Order(1)
  void workersCloneAndGiveTheLocalRowsEvenIfOneDies() throws Exception {
    run("--out=local", "--cache-dir=local-cache").succeed();
    Path driversGit = Files.createFile(temp.resolve("driver.trace"));
    census.with("GIT_TRACE", driversGit.toString());

    // The job starts with one slot on each worker, and ends with both on one.
    Running retried = submit("retried", "--jobs=2", "--jobName=passed-through");
    awaitWorker(retried, CLASSIFYING).process().destroyForcibly();

    assertThat(retried.succeed()).doesNotContain("org.apache");
    assertThat(Fixtures.allRows(temp.resolve("retried")))
        .isEqualTo(Fixtures.allRows(temp.resolve("local")));
    assertThat(driversGit).content().doesNotContain("fetch", "127.0.0.1");
    assertThat(cluster.gitTraces())
        .allSatisfy(trace -> assertThat(trace).content().containsPattern("fetch.*git://127.0.0.1"));
  }

  @Test
  @Order(2)
  void stoppingTheCommandCancelsItsJob() throws Exception {
    Running stopped = submit("stopped", "--jobs=2", "--jobName=stopped");
    awaitWorker(stopped, READING);

    stopped.process().destroy();

    assertThat(stopped.status()).isEqualTo(143);
    assertThat(stopped.output()).isEmpty();
    assertThat(cluster.stateOf("stopped")).isEqualTo("CANCELED");
    assertThat(temp.resolve("stopped")).doesNotExist();
  }

  @Test
  @Order(3)
  void aLastingFaultEndsTheRunOnceTheRestartsAreUsedUp() throws Exception {
    Running doomed = submit("doomed", "--jobs=2", "--work=vanishing");
    awaitWorker(doomed, READING);

    Files.move(temp.resolve("vanishing"), temp.resolve("vanished"));

    assertThat(doomed.status()).isEqualTo(1);
    assertThat(doomed.output())
        .startsWith("census: the job on FLINK failed, and no result was written: ")
        .hasLineCount(1);
    assertThat(temp.resolve("doomed")).doesNotExist();
  }

  /** Each repository has a file of its own, and a copy of one that all have. */
  private static void serveRepositories() throws Exception {
    int port = Installation.freePort();
    for (int i = 0; i < REPOSITORIES; i++) {
      GitRepository.create(temp.resolve("served/r" + i))
          .commit(
              "2020-01-01T00:00:00Z",
              "own.py",
              Fixtures.module("r" + i),
              "shared.py",
              Fixtures.module("shared"));
      SOURCES.add("git://127.0.0.1:%s/r%s".formatted(port, i));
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

  private static Running run(String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("run", "--no-cache", "--no-reports"));
    words.addAll(SOURCES);
    words.addAll(List.of(options));
    return census.census(words.toArray());
  }

  private static Running submit(String out, String... options) throws IOException {
    Stream<String> common =
        Stream.of("--out=" + out, "--runner=FLINK", "--flink-master=" + cluster.master());
    return run(Stream.concat(common, Stream.of(options)).toArray(String[]::new));
  }

  /** Returns the first TaskManager that logs the start of a step from now on. */
  private static Running awaitWorker(Running run, Pattern step) throws Exception {
    List<Running> workers = cluster.taskManagers();
    int[] seen = {workers.get(0).output().length(), workers.get(1).output().length()};
    List<Running> found = new ArrayList<>();
    run.await(
        () -> {
          for (int i = 0; i < seen.length; i++) {
            if (step.matcher(workers.get(i).output()).find(seen[i])) {
              found.add(workers.get(i));
            }
          }
          return !found.isEmpty();
        });
    return found.get(0);
  }
}
