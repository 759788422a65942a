package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.WrapperRow;
import org.junit.jupiter.api.Test;

/** What the case files under cases/wrappers cannot say. */
class WrappersTest {
  private static final String TIMED = "def timed(f):\n  return lambda *a, **k: f(*a, **k)\n";

  private static Repository cases() throws IOException {
    Path root = CasesTest.CASES.resolve("wrappers");
    Repository repository = new Repository();
    for (Path file : CasesTest.pythonFiles(root)) {
      repository.add(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
    }
    return repository;
  }

  private static List<WrapperRow> wrappers(List<Row> rows) {
    return rows.stream().filter(WrapperRow.class::isInstance).map(WrapperRow.class::cast).toList();
  }

  @Test
  void eachNamesACallbackThatCounts() throws IOException {
    Repository repository = cases();
    assertThat(repository.rows(CallbackRow.class))
        .filteredOn(callback -> !callback.isRepeat())
        .extracting(callback -> callback.callbackId() + callback.name())
        .containsAll(
            repository.rows(WrapperRow.class).stream()
                .map(wrapper -> wrapper.callbackId() + wrapper.name())
                .toList());
  }

  @Test
  void rowsDoNotDependOnTheOrderOfFiles() throws IOException {
    Repository repository = cases();
    List<String> paths = new ArrayList<>(repository.paths());
    List<WrapperRow> expected = wrappers(repository.rows(paths));
    Random random = new Random(1);
    for (int i = 0; i < 5; i++) {
      Collections.shuffle(paths, random);
      assertThat(wrappers(repository.rows(paths))).isNotEmpty().isEqualTo(expected);
    }
  }

  @Test
  void aNotebookCountsLinesWithinTheCellAndDecoratesAcrossCells() {
    String json =
        """
        {"cells": [
          {"cell_type": "code", "source": "import time\\n%load_ext autoreload"},
          {"cell_type": "code", "source": "def timed(f):\\n  def run(*a):\\n    f(*a)\\n  return run"},
          {"cell_type": "code", "source": "@timed\\ndef train(): ..."}]}
        """;
    byte[] facts = Extractor.extractNotebook(json.getBytes(UTF_8)).facts();
    SnapshotCensus census = new SnapshotCensus("key", "project", List.of("a.ipynb"), path -> facts);
    List<Row> rows = new ArrayList<>();
    census.worker().classify("a.ipynb", rows::add);
    census.finish(rows::add);
    assertThat(wrappers(rows))
        .extracting(WrapperRow::cell, WrapperRow::line, WrapperRow::col, WrapperRow::applied)
        .containsExactly(tuple(2, 2, 3, 1));
  }

  @Test
  void aDecoratorThatIsDefinedAgainDecoratesEachDefinitionOnce() {
    String source = TIMED + TIMED + "@timed\ndef train(): ...\n";
    assertThat(Repository.of("a.py", source).rows(WrapperRow.class))
        .extracting(WrapperRow::applied)
        .containsExactly(0, 1);
  }

  @Test
  void aRingOfFactoriesEnds() {
    StringBuilder source = new StringBuilder(TIMED + "@make0()\ndef train(): ...\n");
    for (int i = 0; i < 1_000; i++) {
      source.append("def make%d(): return timed if x else make%d()\n".formatted(i, (i + 1) % 1000));
    }
    assertThat(Repository.of("a.py", source.toString()).rows(WrapperRow.class))
        .extracting(WrapperRow::applied)
        .containsExactly(1);
  }
}
