package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.commons.codec.digest.DigestUtils;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.LoopbackIndex;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.Test;

/** A lock must give the snapshots that it was written for, whatever has happened since. */
class CorpusLockTest extends ReaderTestBase {
  private final LoopbackIndex index = new LoopbackIndex();

  private Corpus readLockOf(Corpus corpus) throws IOException {
    history = null;
    return read(
        Fixtures.write(temp.resolve("result"), "lock.toml", corpus.lockEntries())
            .resolve("lock.toml"));
  }

  private void assertLockRepeats(Corpus first) throws IOException {
    Corpus second = readLockOf(first);
    assertThat(first.listings()).isNotEmpty();
    assertThat(second.failures()).isEmpty();
    assertThat(second.listings()).isEqualTo(first.listings());
  }

  @Test
  void pinsEachSnapshotOfAHistoryWithItsLabelAndPatterns() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    String old = app.commit("2020-03-01T12:00:00Z", "a.py", "1", "old/b.py", "2");
    app.commit("2021-03-01T12:00:00Z", "a.py", "3");
    String entry =
        "[[repository]]\nname = 'a \"b\" \\c'\nurl = '%s'\nlabel = 'typed'\nexclude = ['old']\n";
    Fixtures.write(temp, "corpus.toml", entry.formatted(app.path().toUri()));
    history = new History(History.Period.YEAR, null, LocalDate.of(2021, 12, 31));
    Corpus first = read(temp);

    app.commit("2021-06-01T12:00:00Z", "a.py", "pushed late");

    assertThat(first.lockEntries())
        .contains(
            "rev = \"" + old + "\"\ndate = 2020-12-31\nlabel = \"typed\"\nexclude = [\"old\"]\n");
    assertLockRepeats(first);
  }

  @Test
  void pinsACleanCheckoutAndClonesItsOriginOnAnotherMachine() throws Exception {
    GitRepository origin = GitRepository.create(temp.resolve("origin"));
    origin.commit("2020-03-01T12:00:00Z", "a.py", "1", ".gitattributes", "a.py linguist-generated");
    Path checkout = temp.resolve("app");
    origin.git("clone", origin.path().toUri().toString(), checkout.toString());
    Corpus first = read(checkout);

    new GitRepository(checkout).commit("2020-03-01T13:00:00Z", "a.py", "2");
    assertLockRepeats(first);
    Folders.delete(checkout);
    assertLockRepeats(first);
  }

  @Test
  void saysThatFoldersAndEditedCheckoutsCannotBePinned() throws Exception {
    GitRepository edited = GitRepository.create(temp.resolve("edited"));
    edited.commit("2020-03-01T12:00:00Z", "a.py", "committed");
    Fixtures.write(edited.path(), "a.py", "edited");
    GitRepository sparse = GitRepository.create(temp.resolve("sparse"));
    sparse.commit("2020-03-01T12:00:00Z", "in/a.py", "1", "out/b.py", "2");
    sparse.git("sparse-checkout", "set", "in");
    GitRepository marked = GitRepository.create(temp.resolve("marked"));
    marked.commit("2020-03-01T12:00:00Z", "a.py", "1", ".gitattributes", "* text");
    Fixtures.write(marked.path(), ".gitattributes", "a.py linguist-vendored");
    Corpus first =
        read(
            edited.path(),
            sparse.path(),
            marked.path(),
            Fixtures.write(temp.resolve("plain"), "a.py", "1"));

    assertThat(first.lockEntries().lines().filter("pinned = false"::equals)).hasSize(4);
    assertThat(first.lockEntries()).contains("cannot be pinned").doesNotContain("rev =");
    assertLockRepeats(first);
  }

  @Test
  void anArchiveFailsByNameOnceItHasChanged() throws IOException {
    byte[] bytes =
        LoopbackIndex.zip("app-1.0/PKG-INFO", "Name: app\nVersion: 1.0", "app-1.0/a.py", "1");
    Path sdist = Files.write(temp.resolve("app-1.0.zip"), bytes);
    Path other = Files.write(temp.resolve("other.zip"), LoopbackIndex.zip("a.py", "2"));
    Corpus first = read(sdist, other);
    assertThat(first.listings())
        .map(one -> one.snapshot().readFrom())
        .containsExactly(ReadFrom.SDIST, ReadFrom.ARCHIVE);
    assertThat(first.lockEntries()).contains("sha256 = \"" + DigestUtils.sha256Hex(bytes));
    assertLockRepeats(first);

    Files.write(sdist, LoopbackIndex.zip("a.py", "3"));
    Corpus changed = readLockOf(first);

    assertThat(describe(changed)).containsExactly("other 2018-07-08 a.py=2");
    assertThat(changed.failures())
        .singleElement()
        .returns("app", Corpus.Failure::repository)
        .asString()
        .contains("it has changed");
  }

  @Test
  void pinsTheVeryFileOfAReleaseThoughTheIndexGivesNoHashOrDate() throws IOException {
    index.upload("app-1.0.zip", "2020-01-01", "a.py", "sdist");
    index
        .upload("bare-1.0-py2-none-any.whl", "2020-01-01", "a.py", "old")
        .retain("filename", "url");
    try (LoopbackServer server = new LoopbackServer(LoopbackServer.guarded("me:hunter2", index))) {
      indexUrl = "http://me:hunter2@" + server.place() + "/simple";
      Corpus first = read("pypi:app", "pypi:bare");
      assertThat(first.listings())
          .map(Listing::snapshot)
          .map(Snapshot::readFrom, Snapshot::dateIsGuess)
          .containsExactly(tuple(ReadFrom.SDIST, false), tuple(ReadFrom.WHEEL, true));
      assertThat(first.lockEntries()).contains("url = \"pypi:app==1.0\"").doesNotContain("hunter2");

      index.upload("app-1.0-py3-none-any.whl", "2020-02-01", "a.py", "a better file");
      index.upload("app-2.0.zip", "2020-03-01", "a.py", "a newer release");
      index
          .upload("bare-1.0-py3-none-any.whl", "2020-01-01", "a.py", "new")
          .retain("filename", "url");
      assertLockRepeats(first);

      index.remove("app");
      index.upload("app-1.0.zip", "2020-01-01", "a.py", "replaced");
      Corpus changed = readLockOf(first);
      assertThat(describe(changed)).containsExactly("bare 2018-07-08 a.py=old");
      assertThat(changed.failures())
          .singleElement()
          .asString()
          .contains("no file of app 1.0 has the sha256 hash");
    }
  }

  @Test
  void holdsNoPasswordOfAGitUrl() throws Exception {
    GitRepository.create(temp.resolve("forge/app")).commit("2020-03-01T12:00:00Z", "a.py", "1");
    try (LoopbackServer server =
        new LoopbackServer(
            LoopbackServer.guarded("me:hunter2", LoopbackServer.git(temp.resolve("forge"))))) {
      assertThat(read("http://me:hunter2@" + server.place() + "/app").lockEntries())
          .contains("url = \"http://" + server.place() + "/app\"")
          .doesNotContain("hunter2");
    }
  }
}
