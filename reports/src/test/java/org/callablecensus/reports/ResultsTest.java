package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result opens whole, or not at all. */
class ResultsTest {
  private static final String THREE_ROWS = "INSERT INTO callables (line) FROM range(3);";

  @TempDir Path temp;
  private Path folder;
  private Path part;

  @BeforeEach
  void writeResult() throws IOException, SQLException {
    folder = TestResult.write(temp.resolve("result"), THREE_ROWS);
    part = folder.resolve("tables/callables/part.parquet");
  }

  @Test
  void missingFileIsNamed() throws IOException {
    Files.delete(part);
    assertRefused(folder).hasMessage(part + " is missing.");
  }

  @Test
  void truncatedFileIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(part);
    Files.write(part, Arrays.copyOf(bytes, 100));
    assertRefused(folder)
        .hasMessage("%s is truncated: it has 100 bytes, and the run wrote %s.", part, bytes.length);
  }

  @Test
  void overwrittenFileOfTheRightSizeIsNamed() throws IOException {
    Files.write(part, new byte[(int) Files.size(part)]);
    assertRefused(folder).hasMessageContaining(part.toString());
  }

  @Test
  void damagedFooterIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(part);
    Arrays.fill(bytes, bytes.length - 600, bytes.length - 8, (byte) 0xff);
    Files.write(part, bytes);
    assertRefused(folder).hasMessageContaining(part.toString());
  }

  @Test
  void damagedPageIsNamedWhenItIsRead() throws IOException {
    byte[] bytes = Files.readAllBytes(part);
    Arrays.fill(bytes, 4, 200, (byte) 0xff);
    Files.write(part, bytes);
    assertThatThrownBy(() -> TestResult.report(folder)).hasMessageContaining(part.toString());
    assertThatThrownBy(() -> TestResult.query("FROM callables", QueryFormat.CSV, folder))
        .hasMessageContaining(part.toString());
  }

  @Test
  void changedByteIsNamedIfTheRunRecordedAChecksum() throws Exception {
    byte[] bytes = Files.readAllBytes(part);
    String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    editRunJson("\"rows\":3", "\"rows\":3,\"sha256\":\"" + sum + "\"");
    assertThat(count(folder)).isEqualTo("n\n3\n");
    bytes[40] ^= 1;
    Files.write(part, bytes);
    assertRefused(folder)
        .hasMessage(part + " is damaged: its checksum is not the one in run.json.");
  }

  @Test
  void columnsThatTheFirstReleaseLackedHaveTheirDefaults() throws Exception {
    Path old =
        TestResult.writeFirstRelease(
            temp.resolve("old"),
            "INSERT INTO callbacks DEFAULT VALUES; INSERT INTO call_sites DEFAULT VALUES;");
    String sql =
        "SELECT method_version, date_is_guess, is_repeat, by_name, s.cell"
            + " FROM snapshots, callbacks, call_sites AS s";
    assertThat(TestResult.query(sql, QueryFormat.CSV, old)).endsWith("\n1,false,false,false,\n");
    String shape = "SELECT table_name, column_name, data_type FROM information_schema.columns";
    assertThat(TestResult.query(shape, QueryFormat.CSV, old).lines())
        .hasSameElementsAs(TestResult.query(shape, QueryFormat.CSV, folder).lines().toList());
  }

  @Test
  void ofManyFoldersEachSnapshotComesFromTheLastThatHoldsIt() throws Exception {
    List<Path> folders = new ArrayList<>(Collections.nCopies(150, folder));
    folders.add(
        TestResult.writeFirstRelease(
            temp.resolve("old"),
            "INSERT INTO callables (as_of) VALUES ('2023-01-01'), ('2024-01-01');"));
    folders.addAll(Collections.nCopies(150, folder));
    String sql = "SELECT year(as_of), count(*) FROM callables GROUP BY 1 ORDER BY 1";
    assertThat(TestResult.select(sql, folders.toArray(Path[]::new)))
        .containsExactly("2023,1", "2024,3");
  }

  @Test
  void wrongNumberOfRowsIsNamed() throws IOException {
    editRunJson("\"rows\":3", "\"rows\":4");
    assertRefused(folder).hasMessage(part + " is damaged: it has 3 rows, and the run wrote 4.");
  }

  @Test
  void newerFormatIsRefusedWhateverElseItHolds() throws IOException {
    Files.writeString(folder.resolve("run.json"), "{\"format_version\": 2}");
    assertRefused(folder)
        .hasMessage(
            folder
                + " has format version 2, and this census reads up to version 1: use a newer"
                + " census.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[1]", "{\"format_version\": 1, \"tab", "{\"format_version\": {}}"})
  void damagedRunJsonIsNamed(String json) throws IOException {
    Path file = Files.writeString(folder.resolve("run.json"), json);
    assertRefused(folder).hasMessage(file + " is damaged: it is not the JSON that a run writes.");
  }

  @Test
  void runJsonCannotPointOutsideItsTables() throws IOException {
    editRunJson("tables/callables/part", "tables/callables/../../part");
    assertRefused(folder).hasMessageEndingWith("part.parquet lies outside tables/callables.");
  }

  @Test
  void otherFoldersAreRefused() {
    assertRefused(temp).hasMessage(temp + " is not a census result: it has no run.json.");
    assertRefused(temp.resolve("absent")).hasMessageEndingWith("absent does not exist.");
    assertRefused(part).hasMessage(part + " is not a folder.");
  }

  @Test
  void resultThatWasHalfMovedIntoPlaceIsReadWhole() throws IOException, SQLException {
    Path incoming =
        TestResult.write(
            folder.resolve(".incoming"), "INSERT INTO callables (line) FROM range(5);");
    assertThat(count(folder)).isEqualTo("n\n5\n");
    Files.move(folder.resolve("tables"), temp.resolve("old"));
    Files.move(incoming.resolve("tables"), folder.resolve("tables"));
    assertThat(count(folder)).isEqualTo("n\n5\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "it's \"here\"",
        "re*",
        "resul?",
        "[r]esult",
        "line=7",
        "{a,b}",
        "a\\b%20",
        "a\\[b]*",
        "**",
        "x]$0 #;--\n",
        "~:@"
      })
  void folderNamesAreNeitherGlobsNorPartitions(String name) throws IOException, SQLException {
    Path written =
        TestResult.write(temp.resolve("new"), "INSERT INTO callables (line) VALUES (9);");
    Path odd = Files.move(written, temp.resolve(name));
    assertThat(TestResult.query("SELECT line FROM callables", QueryFormat.CSV, odd))
        .isEqualTo("line\n9\n");
  }

  private void editRunJson(String old, String replacement) throws IOException {
    Path file = folder.resolve("run.json");
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  private static String count(Path folder) throws IOException {
    return TestResult.query("SELECT count(*) AS n FROM callables", QueryFormat.CSV, folder);
  }

  private static AbstractThrowableAssert<?, ?> assertRefused(Path folder) {
    return assertThatThrownBy(() -> Results.open(List.of(folder)).close())
        .isInstanceOf(ResultException.class);
  }
}
