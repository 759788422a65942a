package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.module;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends RunTestBase {
  private Path app;

  @BeforeEach
  void makeSource() throws IOException {
    app = write(temp.resolve("app"), "good.py", module("good"));
  }

  private static void assertRefused(Ended ended, int status, String sentence) {
    assertThat(ended).isEqualTo(new Ended(status, "", "census: " + sentence + "\n"));
  }

  @Test
  void aFolderOfArchivesGetsAHint() throws IOException {
    Path downloads = write(temp.resolve("downloads"), "a-1.0.whl", "");
    assertThat(run(downloads).err()).endsWith("give " + downloads + "/*.\n");
  }

  @Test
  void aDateThatNoEntryTakesIsRefused() throws IOException {
    write(temp, "corpus.toml", "[[repository]]\npath = 'app'\ndate = 2021-06-20\n");
    assertRefused(
        run(temp.resolve("corpus.toml"), "--as-of", "2020-12-31"),
        2,
        "--as-of would change nothing: each entry of the manifest has its own rev or date.");
  }

  @Test
  void aReportIsNotWrittenOverItsResult() throws IOException {
    List<String> rows = rowsOf(app);
    StringWriter err = new StringWriter();
    String[] words = {"report", out.toString(), "--out", out.resolve("run.json").toString()};
    assertThat(Main.execute(new PrintWriter(err), new PrintWriter(err), words)).isEqualTo(2);
    assertThat(err.toString()).contains("is part of a result");
    assertThat(Fixtures.allRows(out)).isEqualTo(rows);
  }

  @Test
  void aBadFileIsARowAndCostsNoOther() throws IOException {
    write(app, "broken.py", "x = 1\ndef f(:\n");
    try (RandomAccessFile huge = new RandomAccessFile(app.resolve("huge.py").toFile(), "rw")) {
      huge.setLength((32 << 20) + 1);
    }

    assertThat(run(app, "--no-reports").status()).isZero();
    assertThat(query("SELECT path, status, blob IS NULL, bytes > 33e6 FROM files ORDER BY path"))
        .containsExactly(
            "broken.py,syntax_error,false,false",
            "good.py,ok,false,false",
            "huge.py,too_large,true,true");
    assertThat(query("SELECT path FROM callables")).containsExactly("good.py");

    Ended strict = run(app, "--no-reports", "--strict", "--max-file-size", "100");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err()).isEqualTo("census: --strict: 3 of the files could not be analysed.\n");
  }

  @Test
  void aBadRepositoryIsNamedAndTheOthersFinish() throws IOException {
    Path archive = Files.writeString(temp.resolve("cut.zip"), "PK");
    String url = "file://me:hunter2@" + temp.resolve("gone.git");

    Ended ended = run(app, archive, url);
    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.out()).contains("cut", "gone");
    assertThat(query("SELECT repository FROM callables")).containsExactly("app");
    assertThat(ended.toString()).doesNotContain("hunter2");
    for (String file : List.of("run.json", "report.md", "index.html")) {
      assertThat(out.resolve(file)).content().contains("gone").doesNotContain("hunter2");
    }
  }

  @Test
  void aSourceWithNoPythonIsAWarningBesideOthers() throws IOException {
    Path docs = write(temp.resolve("docs\033[2J"), "index.rst", "");

    Ended ended = run(app, docs);
    assertThat(ended.status()).isZero();
    assertThat(ended.err()).contains("docs\\u001b[2J: it has no Python file");
    assertThat(query("SELECT count(*) FROM snapshots")).containsExactly("2");
  }

  @Test
  void aRefusalLeavesTheEarlierResult() throws IOException {
    List<String> rows = rowsOf(app);
    Path gone = temp.resolve("gone");
    Path docs = write(temp.resolve("docs"), "index.rst", "");
    Path twin = write(temp.resolve("other/app"), "a.py", "");

    assertRefused(run(app, gone), 2, gone + " does not exist.");
    assertRefused(run(docs), 1, docs + " has no Python file that counts.");
    assertRefused(
        run(app, twin),
        2,
        app
            + " and "
            + twin
            + " are both named app; list them in a corpus.toml under different names.");
    assertThat(Fixtures.allRows(out)).isEqualTo(rows);
  }

  @Test
  void aFailedFirstRunLeavesNoFolder() throws IOException {
    assertThat(run(write(temp.resolve("empty"))).status()).isEqualTo(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void neverWritesIntoSomeoneElsesFolder() throws IOException {
    var before = Fixtures.state(write(out, "report.md", "my thesis"));

    assertRefused(
        run(app),
        2,
        out + " holds report.md and is not a census result; give --out a new or empty folder.");
    assertThat(Fixtures.state(out)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --stritc | Possible solutions: --strict
          --jobs 0 | --jobs must be between 1 and
          --as-of 20.06.2021 | is not a day like 2021-06-20
          --since 2020-01-01 | --since and --until need --every
          --every year --as-of 2020-01-01 | cannot be used with --every
          --every year --since 2020-02-01 --until 2020-11-01 | no period ends between
          --every year | None of your sources has a history
          --rev main | --rev needs a git URL
          --max-file-size 1.5m | is not a size like
          --flink-master 127.0.0.1:1 | --flink-master needs --runner flink
          --runner flink --dbPassword=hunter2 | --dbPassword holds a secret
          --runner sparkle | sparkle
          --noSuchOption=1 | Beam refuses an option: it has none named 'noSuchOption'
          --work nowhere://bucket/x | nowhere
          """)
  void wrongUsageSaysWhatIsWrong(String options, String message) {
    Ended ended = run(Stream.concat(Stream.of(app), Stream.of(options.split(" "))).toArray());

    assertThat(ended.err()).contains(message).doesNotContain("\tat ");
    assertThat(ended.status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }
}
