package org.callablecensus.pipeline.storage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  @TempDir Path out;

  private static void result(Path folder, String mark) throws IOException {
    String run = "{\"format_version\": 1, \"tool_version\": \"" + mark + "\", \"tables\": {}}";
    write(folder, "run.json", run, "report.md", mark, "tables/" + mark, mark);
  }

  private void assertHolds(String mark) throws IOException {
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("report.md", "run.json", "tables");
    assertThat(out.resolve("report.md")).hasContent(mark);
    assertThat(out.resolve("run.json")).content().contains(mark);
    assertThat(Folders.list(out.resolve("tables"))).map(Folders::name).containsExactly(mark);
  }

  @Test
  void replacesAResultAndKeepsTheUsersOwnFiles() throws IOException {
    result(write(out, "notes.txt", "mine"), "old");
    try (OutputFolder folder = OutputFolder.claim(out)) {
      result(folder.staging(), "new");
      folder.commit();
    }

    assertThat(out.resolve("notes.txt")).hasContent("mine");
    Files.delete(out.resolve("notes.txt"));
    assertHolds("new");
  }

  @Test
  void keepsTheOldResultWithoutACommit() throws IOException {
    result(out, "old");
    write(out, ".staging-killed/tables/x", "", FolderLock.NAME, "");
    try (OutputFolder folder = OutputFolder.claim(out)) {
      result(folder.staging(), "new");
    }

    assertHolds("old");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void finishesARollThatWasCutOff(int moved) throws IOException {
    result(out, "old");
    result(out.resolve(".incoming"), "new");
    for (String entry : List.of("report.md", "run.json", "tables").subList(0, moved)) {
      Folders.delete(out.resolve(entry));
      Files.move(out.resolve(".incoming").resolve(entry), out.resolve(entry));
    }
    OutputFolder.claim(out).close();

    assertHolds("new");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"steps\": 3}",
        "[]",
        "not json {",
        "{\"format_version\": 2, \"tool_version\": \"9\", \"tables\": {}}"
      })
  void leavesAloneWhatItCannotKnowToBeReplaceable(String runJson) throws IOException {
    var before = Fixtures.state(write(out, "run.json", runJson, "tables/mine.csv", ""));

    assertThatThrownBy(() -> OutputFolder.claim(out)).hasMessageContaining("; give --out a");
    assertThat(Fixtures.state(out)).isEqualTo(before);
  }
}
