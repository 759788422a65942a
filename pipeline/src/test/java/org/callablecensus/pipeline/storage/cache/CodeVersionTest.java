package org.callablecensus.pipeline.storage.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeVersionTest {
  private static final String EXTRACTORS = "org/callablecensus/extractors/";

  @TempDir Path copy;

  @Test
  void factsFollowWhatMakesThemAndRowsFollowAll() throws IOException {
    List<Path> real =
        List.of(CodeVersion.locationOf(Extractor.class), CodeVersion.locationOf(ParsedFile.class));
    String facts = CodeVersion.reachedFrom(ParsedFile.class, real);
    String rows = CodeVersion.ofAll(real);
    Set<String> reached = CodeVersion.namesReachedFrom(ParsedFile.class, real);

    assertThat(reached)
        .anyMatch(name -> name.startsWith(EXTRACTORS + "syntax/"))
        .anyMatch(name -> name.startsWith(EXTRACTORS + "collect/"))
        .anyMatch(name -> name.startsWith(EXTRACTORS + "facts/"))
        .noneMatch(name -> name.matches(EXTRACTORS + "(names|types|infer|classify)/.*"));

    // A folder that comes later replaces the entries of the same names.
    List<Path> changed = List.of(real.get(0), real.get(1), copy);
    Fixtures.write(copy, EXTRACTORS + "SnapshotCensus.class", "changed");
    assertThat(CodeVersion.reachedFrom(ParsedFile.class, changed)).isEqualTo(facts);
    assertThat(CodeVersion.ofAll(changed)).isNotEqualTo(rows);

    Fixtures.write(copy, EXTRACTORS + "syntax/a-table.txt", "new");
    String withResource = CodeVersion.reachedFrom(ParsedFile.class, changed);
    Fixtures.write(copy, EXTRACTORS + "Extraction.class", "changed");
    assertThat(List.of(facts, withResource, CodeVersion.reachedFrom(ParsedFile.class, changed)))
        .doesNotHaveDuplicates();
  }
}
