package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.state;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GitReaderTest extends ReaderTestBase {
  private GitRepository app;
  private String head;

  @BeforeEach
  void makeHistory() throws Exception {
    app = GitRepository.create(temp.resolve("app"));
    app.commit("2020-02-10T12:00:00Z", "a.py", "1");
    app.git("tag", "--annotate", "--message=first", "v1");
    app.commit("2020-04-01T01:30:00+02:00", "a.py", "2"); // Still March in UTC.
    app.commit("2020-03-31T22:00:00-05:00", "a.py", "3"); // April already.
    app.git("checkout", "-b", "side");
    app.commit("2020-06-20T00:00:00Z", "b.py", "side");
    app.git("checkout", "main");
    app.gitAt("2020-11-05T00:00:00Z", "merge", "--no-ff", "--message=merge", "side");
    head = app.git("rev-parse", "HEAD");
  }

  private void quarters(String since, String until) {
    history = new History(History.Period.QUARTER, Days.parse(since), Days.parse(until));
  }

  @Test
  void takesTheLastFirstParentCommitOfEachPeriodInUtc() {
    quarters("2019-01-01", "2021-02-15");

    assertThat(describe(read(app.path())))
        .containsExactly(
            "app 2020-03-31 a.py=2",
            "app 2020-06-30 a.py=3",
            "app 2020-09-30 a.py=3",
            "app 2020-12-31 a.py=3 b.py=side");
  }

  @Test
  void leavesTheRepositoryUntouched() throws Exception {
    var before = state(app.path());
    read(app.path());
    quarters("2020-01-01", "2020-12-31");
    read(app.path());

    assertThat(state(app.path())).isEqualTo(before);
  }

  @Test
  void readsARevisionOrADate() {
    rev = "v1";
    assertThat(describe(read(app.path()))).containsExactly("app 2020-02-10 a.py=1");
    asOf = "2024-01-01";
    assertThat(describe(read(app.path().resolve(".git")))).containsExactly("app 2024-01-01 a.py=1");
    rev = null;
    asOf = "2020-03-31";
    assertThat(describe(read(app.path()))).containsExactly("app 2020-03-31 a.py=2");
  }

  @Test
  void recordsAMissingRevisionOrATooEarlyDate() {
    rev = "v9";
    assertThat(read(app.path()).failures())
        .containsExactly(new Corpus.Failure("app", app.path() + ": it has no revision v9."));
    rev = null;
    asOf = "2019-01-01";
    assertThat(read(app.path()).failures().get(0).message())
        .endsWith("no commit on or before 2019-01-01; its first commit is from 2020-02-10.");
  }

  @Test
  void creditsAWorkTreeToItsCommitOnlyWhileItIsUnchanged() throws Exception {
    app.git("remote", "add", "origin", "https://me:hunter2@example.org/app.git");
    write(app.path(), "notes.txt", "not Python");
    assertThat(only(read(app.path())).snapshot())
        .isEqualTo(
            new Snapshot(
                    "app",
                    LocalDate.of(2020, 11, 5),
                    head,
                    Instant.parse("2020-11-05T00:00:00Z"),
                    "https://example.org/app.git",
                    null)
                .from(ReadFrom.GIT, null));

    write(app.path(), "a.py", "edited");
    Corpus edited = read(app.path());
    assertThat(describe(edited)).containsExactly("app " + Days.today() + " a.py=edited b.py=side");
    assertThat(only(edited).snapshot().revision()).isNull();
    assertThat(edited.warnings()).singleElement().asString().contains("differ from HEAD");
  }

  @Test
  void aWorkTreeWhoseRepositoryIsGoneIsStillCounted() throws Exception {
    Corpus corpus = read(write(temp.resolve("copy"), ".git", "gitdir: ../gone\n", "a.py", "1"));

    assertThat(describe(corpus)).containsExactly("copy " + Days.today() + " a.py=1");
    assertThat(corpus.warnings()).anyMatch(warning -> warning.contains(".git cannot be read"));
  }

  @Test
  void listsACommitAsItsCheckoutIsWalked() throws Exception {
    Files.createSymbolicLink(app.path().resolve("link.py"), Path.of("a.py"));
    write(app.path(), "env/pyvenv.cfg", "", "env/x.py", "", "node_modules/y.py", "");
    app.commit("2021-01-01T00:00:00Z", "pkg/a [1].py", "4", "pkg-b/c.pyi", "5");
    app.git("worktree", "add", "--detach", temp.resolve("linked/app").toString());
    Corpus walked = read(app.path());
    assertThat(read(temp.resolve("linked/app")).listings()).isEqualTo(walked.listings());
    rev = "HEAD";

    assertThat(read(app.path())).isEqualTo(walked);
    assertThat(paths(walked)).containsExactly("a.py", "b.py", "pkg-b/c.pyi", "pkg/a [1].py");
  }

  @Test
  void saysHowFarBackAShallowCloneGoes() throws Exception {
    Path shallow = temp.resolve("shallow.git");
    app.git("clone", "--bare", "--depth=1", app.path().toUri().toString(), shallow.toString());
    quarters("2020-01-01", "2020-12-31");

    Corpus corpus = read(shallow);
    assertThat(describe(corpus)).containsExactly("shallow 2020-12-31 a.py=3 b.py=side");
    assertThat(corpus.warnings())
        .singleElement()
        .asString()
        .contains("shallow clone that goes back to 2020-11-05");
  }

  @Test
  void aMissingBlobCostsOneFile() throws Exception {
    String blob = app.git("rev-parse", "HEAD:b.py");
    Files.delete(
        app.path().resolve(".git/objects/" + blob.substring(0, 2) + "/" + blob.substring(2)));
    rev = "HEAD";

    assertThat(describe(read(app.path())).get(0)).contains("a.py=3 b.py=<the repository lacks");
  }

  @Test
  void aManifestsDatesPickCommitsAndItsPatternsPickFiles() throws Exception {
    write(
        temp,
        "corpus.toml",
        """
        [[repository]]
        path = "app"
        date = 2020-03-01

        [[repository]]
        path = "app"
        rev = "side"
        exclude = ["a.py"]
        """);

    assertThat(describe(read(temp)))
        .containsExactly("app 2020-03-01 a.py=1", "app 2020-06-20 b.py=side");
  }

  @Test
  void aManifestsPathIsReadAndItsUrlIsWhereLinksLead() throws Exception {
    GitRepository copy = GitRepository.create(temp.resolve("copy"));
    String commit = copy.commit("2020-01-01T00:00:00Z", "a.py", "1");
    copy.git("remote", "add", "origin", "https://mirror.example.org/app");
    String entry = "[[repository]]\npath = 'copy'\nurl = 'https://token@example.org/team/app'\n";
    Fixtures.write(temp, "corpus.toml", entry + entry + "date = 2021-01-01\n");

    assertThat(read(temp).listings())
        .map(Listing::snapshot)
        .map(one -> one.repository() + " " + one.url() + " " + one.revision())
        .hasSize(2)
        .containsOnly("copy https://example.org/team/app " + commit);
  }
}
