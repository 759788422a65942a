package org.callablecensus.pipeline.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.callablecensus.extractors.SnapshotCensus;
import org.callablecensus.extractors.needs.Rules;
import org.callablecensus.reports.catalogue.Catalogue;
import org.junit.jupiter.api.Test;

/** The reports and the notebooks repeat a few facts of the extractors, which they cannot import. */
class SharedNamesTest {
  @Test
  void theCatalogueExplainsEveryRule() {
    assertThat(Catalogue.words("rules")).map(word -> word.id()).containsAll(Rules.names());
  }

  @Test
  void theNotebooksKnowTheCurrentMethod() {
    assertThat(Path.of("../notebooks/census.py"))
        .content()
        .contains("\nMETHOD_VERSION = " + SnapshotCensus.METHOD_VERSION + "\n");
  }
}
