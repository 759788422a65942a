package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be read is never passed over in silence. */
class LostFilesTest extends ReaderTestBase {
  private static final String POINTER =
      "version https://git-lfs.github.com/spec/v1\noid sha256:" + "0".repeat(64) + "\nsize 5\n";

  private GitRepository app;

  @BeforeEach
  void makeRepository() throws Exception {
    app = GitRepository.create(temp.resolve("app"));
    app.commit("2020-01-01T00:00:00Z", "src/a.py", "1", "src/b.py", "2", "src/c.py", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"app", "app/src", "app/src/a.py", "app/.git", "app/app.zip"})
  void aSourceThatVanishesHasFailed(String path) throws Exception {
    app.git("archive", "--output=app.zip", "HEAD");
    Source source = Sources.resolve(List.of(temp.resolve(path).toString()), null, null).get(0);
    meanwhile = () -> Folders.delete(app.path());
    assertThat(read(temp.resolve(path)).failures())
        .as("while it is read")
        .singleElement()
        .asString()
        .containsPattern("vanished|no such file");

    SourceReading late =
        new CorpusReader(new ReaderSettings(temp.toString(), null))
            .queue(List.of(source))
            .read(0, null);
    assertThat(late.failure()).as("before its turn").isEqualTo("it vanished during the run");
  }

  @Test
  void soHasAFolderThatIsEmptied() {
    meanwhile = () -> Folders.delete(app.path().resolve("src"));

    assertThat(read(app.path()).failures().get(0).message())
        .endsWith("most of its files vanished while it was read.");
  }

  @Test
  void aFileThatVanishesGetsAWarning() {
    Path folder = app.path().resolve("src");
    meanwhile = () -> Folders.delete(folder.resolve("c.py"));

    assertThat(read(folder).warnings())
        .containsExactly(folder + ": c.py cannot be read: it vanished during the run.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"app", "app/.git", "app/app.tar.gz"})
  void aGitLfsPointerIsNamed(String path) throws Exception {
    app.commit(
        "2020-01-02T00:00:00Z", "big.ipynb", POINTER, "big.py", POINTER.replace("\n", "\r\n"));
    app.git("archive", "--output=app.tar.gz", "HEAD");

    assertThat(read(temp.resolve(path)).warnings())
        .hasSize(2)
        .allMatch(
            warning -> warning.matches(".*: big.\\w+ cannot be read: it is a Git LFS pointer.*"));
  }
}
