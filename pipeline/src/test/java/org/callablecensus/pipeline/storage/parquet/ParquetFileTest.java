package org.callablecensus.pipeline.storage.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the writer against an independent reader, DuckDB. */
class ParquetFileTest {
  private static final List<Column> SCHEMA =
      List.of(
          new Column("name", Column.Kind.STRING, false),
          new Column("day", Column.Kind.DATE, false),
          new Column("text", Column.Kind.STRING, true),
          new Column("small", Column.Kind.INT, true),
          new Column("large", Column.Kind.LONG, true),
          new Column("flag", Column.Kind.BOOLEAN, true),
          new Column("words", Column.Kind.STRING_LIST, false));

  @TempDir Path temp;

  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  @Test
  void whatIsWrittenIsRead() throws Exception {
    Random random = new Random(3);
    try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duckdb.createStatement()) {
      for (int rows : new int[] {0, 1, 7, 8, 9, 17, 300, 3000, 70_000}) {
        Path file = temp.resolve(rows + ".parquet");
        List<String> written = write(file, rows, random);

        assertThat(read(statement, file, "true")).isEqualTo(written);
        // This reads by the ranges of row groups, in which é comes after z.
        assertThat(read(statement, file, "name = 'é' AND day = '1970-01-02'"))
            .isEqualTo(written.stream().filter(row -> row.startsWith("é 1 ")).toList());
      }
    }
  }

  /** Values come in runs of any length, as they do in the tables. */
  private static List<String> write(Path file, int rows, Random random) throws IOException {
    List<String> written = new ArrayList<>();
    try (OutputStream out = Files.newOutputStream(file)) {
      ParquetFile parquet = new ParquetFile("t", SCHEMA, Map.of(), out::write);
      int value = 0;
      for (int row = 0, run = 0; row < rows; row++, run--) {
        if (run == 0) {
          run = 1 + (random.nextBoolean() ? 0 : random.nextInt(20));
          value = random.nextInt(rows * 3);
        }
        written.add(add(parquet, value));
        parquet.endRow();
      }
      parquet.finish();
    }
    return written;
  }

  private static String add(ParquetFile parquet, int value) {
    String name = value % 2 == 0 ? "é" : "z";
    List<String> words = List.of("a", "b", "c").subList(0, value % 4);
    parquet.column("name").withRange().addText(bytes(name));
    parquet.column("day").withRange().addNumber(value % 3 - 1);
    parquet.column("words").addList(words);
    String start = name + " " + (value % 3 - 1) + " " + words;
    if (value % 5 == 0) {
      Stream.of("text", "small", "large", "flag").forEach(own -> parquet.column(own).addNull());
      return start;
    }
    parquet.column("text").addText(bytes("日" + value));
    parquet.column("small").addNumber(-value);
    parquet.column("large").addNumber((long) value << 33);
    parquet.column("flag").addNumber(value % 2);
    return "%s 日%s %s %s %s".formatted(start, value, -value, (long) value << 33, value % 2 == 1);
  }

  private static List<String> read(Statement statement, Path file, String where) throws Exception {
    String sql =
        "SELECT concat_ws(' ', name, day - DATE '1970-01-01', words::VARCHAR, text, small, large,"
            + " flag) FROM '%s' WHERE %s".formatted(file, where);
    List<String> rows = new ArrayList<>();
    try (ResultSet result = statement.executeQuery(sql)) {
      while (result.next()) {
        rows.add(result.getString(1));
      }
    }
    return rows;
  }
}
