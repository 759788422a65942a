package org.callablecensus.reports.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class DatabaseTest {
  private static final long MEBIBYTE = 1 << 20;

  @Test
  void theHeapAndTheJobsBoundIt() throws SQLException {
    try (Database database = new Database(1, 1024 * MEBIBYTE)) {
      assertThat(value(database, "SELECT current_setting('memory_limit')")).isEqualTo("1.0 GiB");
      assertThat(value(database, "SELECT current_setting('threads')")).isEqualTo("1");
    }
  }

  @Test
  void aTinyHeapLeavesItEnoughToWorkWith() throws SQLException {
    try (Database database = new Database(64, 48 * MEBIBYTE)) {
      assertThat(value(database, "SELECT current_setting('memory_limit')")).isEqualTo("256.0 MiB");
      assertThat(value(database, "SELECT current_setting('threads')")).isIn("1", "2");
    }
  }

  @Test
  void aTableLargerThanItsMemorySpills() throws SQLException {
    try (Database database = new Database(1)) {
      database.execute("SET memory_limit = '16MiB'");
      database.execute("CREATE TEMP TABLE large AS SELECT hash(range) FROM range(4000000)");
      assertThat(value(database, "SELECT count(*) FROM large")).isEqualTo("4000000");
      assertThat(value(database, "SELECT min(path) FROM duckdb_temporary_files()"))
          .contains(Database.SPILLS);
      assertThatThrownBy(() -> database.execute("SELECT list(range) FROM range(40000000)"))
          .isInstanceOfSatisfying(
              SQLException.class, e -> assertThat(Database.isOutOfMemory(e)).isTrue());
    }
  }

  @Test
  void aLibraryThatCannotLoadIsExplainedInOneSentence() {
    Runnable failing =
        () -> {
          new UnsatisfiedLinkError("libstdc++.so.6: not found").printStackTrace(System.err);
          throw new ExceptionInInitializerError(new IllegalStateException("no other place has it"));
        };
    assertThat(NativeLibrary.attempt(failing))
        .contains("(libstdc++.so.6: not found)", "glibc", System.getProperty("java.io.tmpdir"))
        .doesNotContain("\n", "Error");
  }

  private static String value(Database database, String sql) throws SQLException {
    return database.list(sql, row -> row.getString(1)).get(0);
  }
}
