package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path temp;

  @Test
  void aWriteThatFailsKeepsTheOldFileAndNamesIt() throws IOException {
    Path file = Files.writeString(temp.resolve("report.md"), "old");
    // Half a surrogate pair cannot be encoded.
    assertThatThrownBy(() -> OutputFile.replace(file, "new \ud800"))
        .hasMessageStartingWith(file + " was not written: ");
    assertThat(file).hasContent("old");
    assertThat(temp.toFile().list()).containsExactly("report.md");
  }

  @Test
  void aLinkStaysALinkAndItsTargetKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(temp.resolve("report.md"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(temp.resolve("link.md"), file);
    OutputFile.replace(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
