package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.module;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.Test;

class RunCommandTest extends RunTestBase {
  @Test
  void writesTablesAndReports() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    String commit = app.commit("2021-06-19T10:20:30Z", "pkg/m.py", module("x"));

    Ended ended = run(app.path());

    assertThat(ended.err()).isEmpty();
    assertThat(ended.out()).contains(out.toString());
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("corpus.lock.toml", "index.html", "report.md", "run.json", "tables");
    assertThat(query("SELECT repository, as_of, revision, epoch(committed_at)::INT FROM snapshots"))
        .containsExactly("app,2021-06-19," + commit + ",1624098030");
    assertThat(query("SELECT path, status, blob, bytes, lines FROM files"))
        .containsExactly(
            "pkg/m.py,ok,%s,%s,7"
                .formatted(app.git("rev-parse", "HEAD:pkg/m.py"), module("x").length()));
    assertThat(query("SELECT line, col, form, category, arity, is_async FROM callables"))
        .containsExactly("3,17,positional,shorthand,1,false");
    assertThat(
            query(
                "SELECT s.text, c.declared FROM call_sites s JOIN callbacks c USING (callback_id)"))
        .containsExactly("fn(value),precise");
    String files = "'" + out + "/tables/*/*.parquet'";
    assertThat(query("SELECT DISTINCT compression FROM parquet_metadata(" + files + ")"))
        .containsExactly("ZSTD");
    assertThat(query("SELECT DISTINCT created_by FROM parquet_file_metadata(" + files + ")"))
        .singleElement(InstanceOfAssertFactories.STRING)
        .startsWith("parquet-mr ");
    assertThat(
            query(
                "SELECT value::VARCHAR FROM parquet_kv_metadata("
                    + files
                    + ") WHERE key = 'census.format_version'"))
        .hasSize(Table.values().length)
        .containsOnly("1");
  }

  @Test
  void withoutReportsNoneOfAnEarlierResultIsLeft() throws IOException {
    Path app = write(temp.resolve("app"), "a.py", module("a"));
    rowsOf(app);
    write(out, "report.md", "of other tables", "index.html", "of other tables");

    assertThat(run(app, "--no-reports").out()).startsWith("The tables are in " + out + ".\n");
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("corpus.lock.toml", "run.json", "tables");
  }

  @Test
  void theRowsDoNotDependOnJobs() throws IOException {
    Path large = Fixtures.repository(temp.resolve("large"), 200, 8);
    List<String> alone = rowsOf(large, Fixtures.SAMPLE_CORPUS, "--no-cache", "--jobs", 1);

    assertThat(query("SELECT count(*) FROM passed WHERE repository = 'large' AND NOT compatible"))
        .containsExactly("199");
    assertThat(rowsOf(large, Fixtures.SAMPLE_CORPUS, "--no-cache", "--jobs", 5)).isEqualTo(alone);
    assertThat(rowsOf(large, Fixtures.SAMPLE_CORPUS, "--no-cache", "--runner=direct"))
        .isEqualTo(alone);
    assertThat(cache).doesNotExist();
  }

  /** It is large enough that threads share its files, its last rows and its tables. */
  @Test
  void threadsShareOneLargeRepository() throws IOException {
    Path large = Fixtures.repository(temp.resolve("large"), 4200, 5);
    Files.copy(large.resolve("m7.py"), large.resolve("z_copy.py"));
    write(
        large,
        "a.py",
        "class Job:\n  on_done: Callable[[], None]",
        "z.py",
        "def f(job): job.on_done()");

    assertThat(run(large, "--no-cache", "--no-reports", "--jobs", 1).status()).isZero();
    List<String> alone = digests();
    assertThat(run(large, "--no-cache", "--no-reports", "--jobs", 3).status()).isZero();

    assertThat(digests()).isEqualTo(alone);
    assertThat(
            query(
                "SELECT count(*) > 200000 FROM (FROM spellings UNION ALL BY NAME FROM callables)"))
        .containsExactly("true");
    assertThat(query("SELECT path, duplicate_of IS NULL FROM files WHERE is_duplicate"))
        .containsExactly("z_copy.py,false");
    assertThat(
            query(
                "SELECT c.path FROM call_sites s JOIN callbacks c USING (callback_id) WHERE s.path = 'z.py'"))
        .containsExactly("a.py");
  }

  private List<String> digests() throws IOException {
    return query(
        Stream.of(Table.values())
            .map(
                table ->
                    "SELECT '%s', count(*), sum(hash(t)::HUGEINT) FROM %<s t"
                        .formatted(table.label()))
            .collect(Collectors.joining(" UNION ALL ", "", " ORDER BY 1")));
  }

  @Test
  void requireAllLeavesTheEarlierResultOrNoFolderIfASourceFails() throws IOException {
    Path good = write(temp.resolve("new"), "a.py", module("a"));
    Path broken = write(temp, "broken.zip", "no archive").resolve("broken.zip");
    Ended ended = run(good, broken, "--require-all");

    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err())
        .contains(broken + ": the archive cannot be read")
        .endsWith("census: --require-all: broken failed, so no result was written.\n");
    assertThat(out).doesNotExist();

    List<String> earlier = rowsOf(write(temp.resolve("old"), "a.py", module("a")), "--require-all");
    assertThat(run(good, broken, "--require-all").status()).isEqualTo(1);
    assertThat(Fixtures.allRows(out)).isEqualTo(earlier);
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("corpus.lock.toml", "run.json", "tables");
  }

  @Test
  void theTablesStayIfTheReportsFail() throws IOException {
    rowsOf(write(temp.resolve("old"), "a.py", module("a")));
    write(out, "index.html/in-the-way", "");

    Ended ended = run(write(temp.resolve("new"), "a.py", module("a")));

    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err())
        .startsWith("census: the tables are in " + out + ", but the reports were not written: ")
        .contains("census report " + out + " --out " + out + "/report.md");
    assertThat(query("SELECT repository FROM callables")).containsExactly("new");
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("corpus.lock.toml", "index.html", "run.json", "tables");
  }

  @Test
  void parsesEachContentOnceAndThenNotAgain() throws IOException {
    Path app = write(temp.resolve("app"), "a.py", module("a"), "b.py", module("a"), "c.py", "(");
    List<String> rows = rowsOf(app);
    assertThat(count("files_parsed")).isEqualTo(2);

    assertThat(rowsOf(app)).isEqualTo(rows);
    assertThat(count("files_parsed")).isZero();
    assertThat(count("files_from_cache")).isEqualTo(2);

    Path segment = Folders.list(cache.resolve("facts")).get(0);
    byte[] damaged = Files.readAllBytes(segment);
    damaged[damaged.length - 1]++;
    Files.write(segment, damaged);
    assertThat(rowsOf(app)).isEqualTo(rows);
    assertThat(count("files_parsed")).isEqualTo(1);

    assertThat(rowsOf(app)).isEqualTo(rows);
    assertThat(count("files_parsed")).isZero();
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyAWarning() throws IOException {
    Files.writeString(cache, "in the way");

    Ended ended = run(write(temp.resolve("app"), "a.py", module("a")));
    assertThat(ended.status()).isZero();
    assertThat(ended.err()).startsWith("census: warning: the cache was not updated: " + cache);
  }

  @Test
  void aPastSnapshotHasTheRowsOfItsCheckout() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    String old = app.commit("2020-03-31T00:00:00Z", "a.py", module("a"), "b.py", module("b"));
    app.commit("2020-05-01T00:00:00Z", "a.py", module("changed"), "c.py", module("b"));
    List<String> history = rowsOf(app.path(), "--every", "quarter", "--until", "2020-09-30");
    assertThat(count("snapshots")).isEqualTo(3);
    assertThat(count("files_parsed")).isEqualTo(3);

    app.git("checkout", old);
    assertThat(rowsOf(app.path(), "--no-cache"))
        .isEqualTo(history.stream().filter(row -> row.contains("'as_of': 2020-03-31")).toList());
  }

  @Test
  void flagsFilesAndKeepsTheirRows() throws IOException {
    Path app = write(temp.resolve("app"), "m.py", module("m"), "_vendor/m.py", module("m"));
    write(
        app,
        "__init__.py",
        "",
        "tests/__init__.py",
        "",
        "s.pyi",
        "# Generated by a tool. DO NOT EDIT.\n");

    rowsOf(app);
    assertThat(query("SELECT path, COLUMNS('is_.*')::INT FROM files ORDER BY path"))
        .containsExactly(
            "__init__.py,0,0,0,0,0",
            "_vendor/m.py,0,0,1,0,1",
            "m.py,0,0,0,0,0",
            "s.pyi,1,0,0,1,0",
            "tests/__init__.py,0,1,0,0,0");
    assertThat(query("SELECT path FROM callables")).hasSize(2);
  }

  @Test
  void worksInPlacesWithAwkwardNames() throws IOException {
    Path app = write(temp.resolve("it's [a] *b? {c,d}"), "x y%20\"z\".py", module("x"));
    out = app.resolve("./../out [1] it's *, 100%");
    Path work = temp.resolve("work [2] *");

    rowsOf(app, "--work", work, "--jobName=awkward");
    assertThat(query("SELECT count(*) FROM callables WHERE path = 'x y%20\"z\".py'"))
        .containsExactly("1");
    assertThat(work).isEmptyDirectory();
  }
}
