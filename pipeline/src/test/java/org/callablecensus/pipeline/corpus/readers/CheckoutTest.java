package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.internal.storage.reftable.ReftableWriter;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.SymbolicRef;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work trees and repositories of the less usual kinds. */
class CheckoutTest extends ReaderTestBase {
  private GitRepository origin;
  private String head;

  @BeforeEach
  void makeOrigin() throws Exception {
    origin = GitRepository.create(temp.resolve("origin"));
    origin.commit("2019-06-01T12:00:00Z", "a.py", "0\n", "lib/b_gen.py", "# $Id$\n");
    head = origin.commit("2020-06-01T12:00:00Z", "a.py", "1\n", ".gitignore", "*_gen.py\n");
  }

  private GitRepository cloneWith(String option) throws Exception {
    origin.git("config", "uploadpack.allowFilter", "true");
    origin.git("clone", option, origin.path().toUri().toString(), temp.resolve("app").toString());
    return new GitRepository(temp.resolve("app"));
  }

  @Test
  void aCheckoutWithCrlfIsItsCommit() throws Exception {
    GitRepository app = cloneWith("--config=core.autocrlf=true");
    Corpus onDisk = read(app.path());
    rev = "HEAD";

    assertThat(app.path().resolve("a.py")).content().isEqualTo("1\r\n");
    assertThat(onDisk).isEqualTo(read(app.path()));
  }

  @Test
  void soIsOneThatAFilterChangedUntilItIsEdited() throws Exception {
    head = origin.commit("2020-07-01T12:00:00Z", ".gitattributes", "*.py ident\n");
    GitRepository app = cloneWith("--quiet");
    Files.setLastModifiedTime(app.path().resolve("lib/b_gen.py"), FileTime.fromMillis(1_000));
    assertThat(app.git("status", "--short")).isEmpty();
    assertThat(app.path().resolve("lib/b_gen.py")).content().startsWith("# $Id: ");
    assertThat(only(read(app.path())).snapshot().revision()).isEqualTo(head);

    write(app.path(), "a.py", "2\n");
    assertThat(only(read(app.path())).snapshot().revision()).isNull();
  }

  @Test
  void soIsOneWithSubmodulesWhileTheyAreAtTheirCommits() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    app.git(
        "-c", "protocol.file.allow=always", "submodule", "add", origin.path().toString(), "sub");
    String commit = app.commit("2021-01-01T00:00:00Z", "main.py", "", ".gitignore", "b_*\n");

    assertThat(paths(read(app.path()))).containsExactly("main.py", "sub/a.py", "sub/lib/b_gen.py");
    assertThat(only(read(app.path())).snapshot().revision()).isEqualTo(commit);
    write(app.path(), "sub/a.py", "edited");
    assertThat(only(read(app.path())).snapshot().revision()).isNull();
    app.git("submodule", "deinit", "--force", "sub");
    assertThat(only(read(app.path())).snapshot().revision()).isEqualTo(commit);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--index-version=2", "--index-version=4", "--split-index", "--untracked-cache"})
  void aTrackedFileCountsWithAnyKindOfIndex(String option) throws Exception {
    origin.git("update-index", option);
    Corpus corpus = read(write(origin.path(), "lib/c_gen.py", ""));

    assertThat(paths(corpus)).containsExactly("a.py", "lib/b_gen.py");
    assertThat(only(corpus).snapshot().revision()).isEqualTo(head);
    assertThat(corpus.warnings()).isEmpty();
  }

  @Test
  void aSparseCheckoutSaysWhatItLacks() throws Exception {
    Corpus corpus = read(cloneWith("--sparse").path());

    assertThat(only(corpus).snapshot().revision()).isEqualTo(head);
    assertThat(corpus.warnings())
        .singleElement()
        .asString()
        .contains("sparse checkout without 1 of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--filter=blob:none", "--filter=tree:0"})
  void aPartialCloneGivesWhatItHasWholeAndNothingElse(String filter) throws Exception {
    GitRepository app = cloneWith(filter);
    assertThat(only(read(app.path())).snapshot().revision()).isEqualTo(head);

    asOf = "2019-12-31";
    assertThat(read(app.path()).failures().get(0).message())
        .contains("partial clone", "give its URL");
  }

  @Test
  void sha256IsNamedAsTheCause() throws Exception {
    origin.git("init", "--object-format=sha256", temp.resolve("app").toString());
    GitRepository app = new GitRepository(temp.resolve("app"));
    app.commit("2020-01-01T00:00:00Z", "a.py", "1");

    assertThat(paths(read(app.path()))).containsExactly("a.py");
    assertThat(read(app.path()).warnings()).isNotEmpty().allMatch(one -> one.contains("SHA-256"));
    rev = "HEAD";
    assertThat(read(app.path()).failures().get(0).message()).contains("SHA-256");
    assertThat(read("file://" + app.path()).failures().get(0).message()).contains("SHA-256");
  }

  @Test
  void aHeadThatPointsNowhereNamesTheBranches() throws Exception {
    origin.git("branch", "next");
    origin.git("symbolic-ref", "HEAD", "refs/heads/master");
    String advice = "choose one of its branches with --rev: main, next";

    assertThat(read(origin.path().resolve(".git")).failures().get(0).message()).contains(advice);
    assertThat(read("file://" + origin.path()).failures().get(0).message()).contains(advice);
    assertThat(read(origin.path()).warnings().get(0)).contains(advice);
  }

  @Test
  void aWrongClockTakesOverNoPeriod() throws Exception {
    origin.commit("2001-01-01T12:00:00Z", "a.py", "wrong\n");
    Corpus tip = read(origin.path());
    assertThat(only(tip).snapshot().asOf()).hasToString("2020-06-01");
    assertThat(only(tip).snapshot().dateIsGuess()).isTrue();

    origin.commit("2021-06-01T12:00:00Z", "a.py", "2\n");
    history = new History(History.Period.YEAR, null, Days.parse("2021-12-31"));
    Corpus years = read(origin.path());
    assertThat(describe(years))
        .map(snapshot -> snapshot.substring(0, 24))
        .containsExactly(
            "origin 2019-12-31 a.py=0", "origin 2020-12-31 a.py=1", "origin 2021-12-31 a.py=2");
    assertThat(years.warnings())
        .singleElement()
        .asString()
        .contains("(2001-01-01) cannot be right");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sparse-checkout set --cone --sparse-index a/in", "update-index --split-index"})
  void anIndexThatJgitCannotReadIsStillACheckout(String command) throws Exception {
    String commit =
        origin.commit(
            "2021-01-01T00:00:00Z",
            "a/x.py",
            "",
            "a/in/deep/y.py",
            "",
            "a/out/z.py",
            "",
            "b/c/w.py",
            "");
    origin.git("sparse-checkout", "set", "--cone", "a/in");
    origin.git(command.split(" "));
    Corpus corpus = read(origin.path());
    assertThat(only(corpus).snapshot().revision()).isEqualTo(commit);
    assertThat(corpus.warnings()).singleElement().asString().contains("sparse checkout without 3");

    Files.delete(origin.path().resolve("a/in/deep/y.py"));
    assertThat(only(read(origin.path())).snapshot().revision()).isNull();
  }

  /** JGit makes the tables, since the installed git may be older than they are. */
  @Test
  void aLinkedWorkTreeOfAReftableRepositoryHasItsOwnHead() throws Exception {
    Path linked = temp.resolve("linked");
    origin.git("worktree", "add", "-b", "side", linked.toString());
    String side = new GitRepository(linked).commit("2021-01-01T00:00:00Z", "side.py", "");
    try (FileRepository main = new FileRepository(origin.path().resolve(".git").toFile())) {
      main.convertRefStorage("reftable", false, false);
    }
    Path own = origin.path().resolve(".git/worktrees/linked");
    Fixtures.write(own, "HEAD", "ref: refs/heads/.invalid\n", "reftable/tables.list", "1.ref\n");
    try (OutputStream out = Files.newOutputStream(own.resolve("reftable/1.ref"))) {
      Ref branch = new ObjectIdRef.Unpeeled(Ref.Storage.NEW, "refs/heads/side", null);
      new ReftableWriter(out)
          .begin()
          .sortAndWriteRefs(List.of(new SymbolicRef("HEAD", branch)))
          .finish();
    }

    assertThat(only(read(linked)).snapshot().revision()).isEqualTo(side);
    rev = "HEAD~1";
    assertThat(only(read(linked)).snapshot().revision()).isEqualTo(head);
  }
}
