package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.LoopbackIndex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnmatchedPatternTest extends ReaderTestBase {
  @ParameterizedTest
  @ValueSource(strings = {"path = 'app'", "path = 'app'\nrev = 'HEAD'", "path = 'app.whl'"})
  void eachPatternThatMatchesNoPythonFileGetsAWarning(String source) throws Exception {
    String[] files = {"src/a.py", "1", "src/old/b.py", "2", "src/old/c.py", "3", "docs/a.txt", "4"};
    GitRepository.create(temp.resolve("app")).commit("2020-01-01T00:00:00Z", files);
    Files.write(temp.resolve("app.whl"), LoopbackIndex.zip(files));
    String patterns =
        "\ninclude = ['./src', 'docs']\nexclude = ['b.py', 'old', '!c.py', 'src\\old']";

    assertThat(
            read(Fixtures.write(temp, "corpus.toml", "[[repository]]\n" + source + patterns))
                .warnings())
        .map(warning -> warning.replaceFirst(".*line 1: ", ""))
        .containsExactly(
            "the include pattern 'docs' matches no Python file.",
            "the exclude pattern 'src\\old' matches no Python file; separate folders with /.");
  }
}
