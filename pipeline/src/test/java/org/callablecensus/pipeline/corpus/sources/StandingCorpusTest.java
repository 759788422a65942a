package org.callablecensus.pipeline.corpus.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Reads the manifest of mypy_primer's projects, and none of the projects. */
class StandingCorpusTest {
  private final List<Source> sources =
      Manifest.read(
          Path.of("../corpora/mypy-primer.toml"),
          "primer",
          named -> PackageIndex.at("http://127.0.0.1/simple"));

  @Test
  void everyProjectIsLabelled() {
    assertThat(sources).extracting(Source::label).containsOnly("application", "library", "stubs");
  }

  @Test
  void everyProjectIsThereOnce() {
    assertThat(sources)
        .hasSize(160)
        .extracting(source -> source.repository().toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates();
  }

  @Test
  void anyMachineCanCountTheHistoryOfEach() {
    assertThat(sources)
        .allMatch(source -> source.isPortable() && source.location().isGit())
        .allMatch(source -> source.date() == null && source.rev() == null);
  }
}
