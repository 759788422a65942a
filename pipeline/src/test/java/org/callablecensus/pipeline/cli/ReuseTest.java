package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.module;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.Test;

/** A snapshot is counted once, and its rows are those of a run without the cache. */
class ReuseTest extends RunTestBase {

  /** Runs without the cache and then with it, and returns how many snapshots were reused. */
  private long reusedBy(Object... arguments) throws IOException {
    List<String> fresh =
        rowsOf(Stream.concat(Stream.of(arguments), Stream.of("--no-cache")).toArray());
    assertThat(rowsOf(arguments)).isEqualTo(fresh);
    return count("snapshots_reused");
  }

  @Test
  void aNewQuarterCostsOneSnapshot() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    app.commit("2020-01-10T00:00:00Z", "a.py", module("a"));
    app.commit("2020-05-10T00:00:00Z", "b.py", module("b"));
    app.commit("2020-11-10T00:00:00Z", "c.py", module("c"));

    assertThat(reusedBy(app.path(), "--every=quarter", "--until=2020-09-30")).isZero();
    assertThat(reusedBy(app.path(), "--every=quarter", "--until=2020-12-31")).isEqualTo(3);
    assertThat(count("files_parsed")).isEqualTo(1);
    assertThat(query("SELECT count(*), count(DISTINCT callback_id) FROM callbacks"))
        .containsExactly("8,8");
    assertThat(run(app.path(), "--every=quarter", "--until=2020-12-31").out())
        .endsWith("Snapshots reused from the cache: 4 of 4.\n");
  }

  @Test
  void aReusedSnapshotMeetsNewCopies() throws IOException {
    String text = module("a") + module("b") + module("c");
    Path app = write(temp.resolve("app"), "pkg/exact.py", module("x"), "pkg/near.py", text);
    Path lib = write(temp.resolve("lib"), "x.py", module("x"), "n.py", "# A header.\n" + text);
    rowsOf(app);

    assertThat(reusedBy(app, lib)).isEqualTo(1);
    assertThat(query("SELECT path FROM files WHERE is_duplicate ORDER BY 1"))
        .containsExactly("pkg/exact.py", "pkg/near.py");
    assertThat(reusedBy(app)).isEqualTo(1);
  }

  @Test
  void whateverChangesTheRowsIsInTheKey() throws IOException {
    Path app = write(temp.resolve("app"), "__init__.py", "", "a.py", module("a"));
    write(app, "b.py", "from app.a import apply_a\napply_a(lambda x: x, 1)\n");
    rowsOf(app);

    assertThat(reusedBy(app, "--max-file-size=100")).isZero();
    Path renamed = Files.move(app, temp.resolve("renamed"));
    assertThat(reusedBy(renamed)).isZero();
    Files.move(renamed.resolve("b.py"), renamed.resolve("test_b.py"));
    assertThat(reusedBy(renamed)).isZero();
    assertThat(reusedBy(renamed, "--as-of=2001-01-01")).isEqualTo(1);
  }

  @Test
  void damagedRowsAreMadeAgain() throws IOException {
    Path app = write(temp.resolve("app"), "a.py", module("a"));
    rowsOf(app);
    Path segment = Folders.list(cache.resolve("rows")).get(0);
    byte[] damaged = Files.readAllBytes(segment);
    damaged[damaged.length - 9]++;
    Files.write(segment, damaged);

    assertThat(reusedBy(app)).isZero();
    assertThat(reusedBy(app)).isEqualTo(1);
  }
}
