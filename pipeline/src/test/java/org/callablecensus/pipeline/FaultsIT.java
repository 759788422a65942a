package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever ends a run, the earlier result stays whole and the next run succeeds. */
class FaultsIT {
  @TempDir Path temp;
  private Installation census;
  private Path out;
  private Path large;
  private List<String> earlier;

  @BeforeEach
  void makeAnEarlierResult() throws Exception {
    census = new Installation(Installation.BUILT, temp);
    out = temp.resolve("out");
    large = Fixtures.repository(temp.resolve("large"), 200, 20);
    census.start("cp", "-R", Fixtures.FORMAT_1_RESULT, out).succeed();
    Fixtures.write(out, "report.md", "", "index.html", "");
    earlier = Fixtures.allRows(out);
  }

  @AfterEach
  void close() {
    census.close();
  }

  @Test
  void killedInAnyPhase() throws Exception {
    for (String phase : List.of("listings-", "parsed-", "rows-")) {
      Running run = startAndAwait(phase);
      run.process().destroyForcibly().waitFor();
      assertThat(Fixtures.allRows(out)).as(phase).isEqualTo(earlier);
    }
    census.census("run", large, "--out", out).succeed();

    assertThat(Fixtures.query(out, "SELECT count(*) FROM callables")).containsExactly("4000");
    assertTidy();
  }

  @Test
  void aKilledRunGoesOnFromThere() throws Exception {
    Path second = Fixtures.repository(temp.resolve("second"), 199, 21);
    Running run = census.census("run", large, second, "--out", out, "--jobs=1");
    Path rows = temp.resolve("cache/callable-census/rows");
    run.await(
        () ->
            Files.exists(rows)
                && Folders.list(rows).stream().anyMatch(file -> file.toString().endsWith(".rows")));
    run.process().destroyForcibly().waitFor();

    assertThat(census.census("run", large, second, "--out", out, "--no-reports").succeed())
        .containsPattern("Snapshots reused from the cache: [12] of 2");
    assertThat(out.resolve("run.json")).content().contains("\"files_parsed\": 0");
  }

  @Test
  void askedToStop() throws Exception {
    Path temporary = Files.createDirectory(temp.resolve("temporary"));
    census.with("TMPDIR", temporary.toString());
    Running run = startAndAwait("parsed-");
    run.process().destroy();

    assertThat(run.status()).isEqualTo(143);
    assertThat(run.output()).isEmpty();
    assertThat(Fixtures.allRows(out)).isEqualTo(earlier);
    assertThat(temporary).isEmptyDirectory();
    assertTidy();
  }

  @Test
  void askedToStopWhileGitWaits() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Running run =
          census.census("run", "git://127.0.0.1:" + silent.getLocalPort() + "/app", "--out", out);
      silent.setSoTimeout(300_000);
      try (Socket git = silent.accept()) {
        run.process().destroy();
        assertThat(run.status()).isEqualTo(143);
        git.setSoTimeout(60_000);
        assertThat(git.getInputStream().readAllBytes()).as("git asked, and hung up").isNotNull();
      }
    }
    assertTidy();
  }

  /** Its temporary folder takes no file either, as if it were full or read-only. */
  @Test
  void askedToStopDuringTheReports() throws Exception {
    census.with("CENSUS_JAVA_OPTS", "-Xmx1g -Djava.io.tmpdir=/dev/null");
    Running run = census.census("run", large, "--out", "out");
    run.await(
        () ->
            !Files.exists(out.resolve("report.md"))
                && !hasStaged("run.json", List.of(out.resolve("run.json"))));
    run.process().destroy();

    assertThat(run.status()).isEqualTo(143);
    assertThat(run.output())
        .contains("the tables are in out, but the reports were not written: the run was stopped.")
        .contains("Make them with: census report out --out out/report.md")
        .hasLineCount(1);
    assertThat(Fixtures.query(out, "SELECT count(*) FROM callables")).containsExactly("4000");
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("corpus.lock.toml", "run.json", "tables");
  }

  @Test
  void withNoFolderForNativeLibraries() throws Exception {
    census.with("CENSUS_JAVA_OPTS", "-Djava.io.tmpdir=/dev/null");
    Running run =
        census.census("run", large, "--out", out, "--cache-dir", "/dev/null/cache", "--no-cache");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output())
        .contains("no native library can be unpacked", "set TMPDIR")
        .hasLineCount(1);
    assertThat(Fixtures.allRows(out)).isEqualTo(earlier);
  }

  @Test
  void unableToWrite() throws Exception {
    Running run = runOnAFullDisk("--out out");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output())
        .startsWith("census: the result was not written to out: ")
        .contains("census-work-")
        .hasLineCount(1);
    assertThat(Fixtures.allRows(out)).isEqualTo(earlier);
    assertTidy();
  }

  @Test
  void unableToWriteInTheWorkArea() throws Exception {
    Running run = runOnAFullDisk("--out out --work elsewhere");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output())
        .startsWith("census: --work cannot be used: elsewhere: ")
        .hasLineCount(1);
    assertThat(temp.resolve("elsewhere")).isEmptyDirectory();
  }

  @Test
  void outOfMemory() throws Exception {
    Fixtures.write(large, "larger_than_the_heap.py", "# A comment.\n".repeat(2_500_000));
    census.with("CENSUS_JAVA_OPTS", "-Xmx32m");

    Running run = census.census("run", large, "--out", out, "--no-cache", "--jobs=4");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).startsWith("census: Java ran out of memory").hasLineCount(1);
    assertThat(Fixtures.allRows(out)).isEqualTo(earlier);
  }

  @Test
  void aSecondRunIntoTheFolderIsRefused() throws Exception {
    Running first = startAndAwait("listings-");
    census.shell("kill -STOP " + first.process().pid()).succeed();
    Running second = census.census("run", Fixtures.SAMPLE_CORPUS, "--out", out);
    assertThat(second.status()).isEqualTo(1);
    assertThat(second.output()).isEqualTo("census: another run is writing into " + out + ".\n");
    census.shell("kill -CONT " + first.process().pid()).succeed();

    first.succeed();
    assertThat(Fixtures.query(out, "SELECT repository FROM snapshots")).containsExactly("large");
  }

  /**
   * A limit on the size of files fails a write as a full disk does, and needs no mount. It is 2 MB,
   * which leaves room for the native libraries, but not for the source.
   */
  private Running runOnAFullDisk(String options) throws IOException {
    Fixtures.write(temp.resolve("huge"), "a.py", "# A comment.\n".repeat(400_000));
    return census
        .with("CENSUS_CDS", "off")
        .shell("ulimit -f 4096; exec \"$0\" run huge " + options);
  }

  /** Starts a run, and returns when it has staged a file whose name starts like this. */
  private Running startAndAwait(String name) throws Exception {
    List<Path> before = Folders.list(out);
    Running run = census.census("run", large, "--out", out, "--no-cache", "--no-reports");
    run.await(() -> hasStaged(name, before));
    return run;
  }

  private boolean hasStaged(String name, List<Path> before) {
    try (Stream<Path> files = Files.walk(out, 3)) {
      return files.anyMatch(
          file ->
              before.stream().noneMatch(file::startsWith) && Folders.name(file).startsWith(name));
    } catch (IOException | UncheckedIOException vanished) {
      return false;
    }
  }

  private void assertTidy() throws IOException {
    assertThat(Folders.list(out))
        .map(Folders::name)
        .filteredOn(name -> !name.equals("corpus.lock.toml")) // The earlier result has none.
        .containsExactly("index.html", "report.md", "run.json", "tables");
  }
}
