package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.reports.QueryFormat.CSV;
import static org.callablecensus.reports.QueryFormat.JSONL;
import static org.callablecensus.reports.QueryFormat.TABLE;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryPrinterTest {
  private static final String MIXED =
      "SELECT name, as_of, features, arrow, -calls AS n, is_async FROM protocols";

  @TempDir static Path folder;

  @BeforeAll
  static void writeResult() throws IOException, SQLException {
    TestResult.write(
        folder, "INSERT INTO protocols (features, calls) VALUES (['named', 'optional'], 12);");
  }

  @Test
  void tableAlignsNumbersToTheRight() throws IOException {
    assertThat(run(MIXED, TABLE))
        .isEqualTo(
            """
            name  as_of       features              arrow    n  is_async
            ----  ----------  --------------------  -----  ---  --------
            Hook  2024-01-01  ["named","optional"]  NULL   -12  false
            """);
  }

  @Test
  void csvLeavesNullsEmptyAndNumbersAlone() throws IOException {
    assertThat(run(MIXED, CSV))
        .isEqualTo(
            """
            name,as_of,features,arrow,n,is_async
            Hook,2024-01-01,"[""named"",""optional""]",,-12,false
            """);
  }

  @Test
  void jsonLinesHaveNullsAndLists() throws IOException {
    assertThat(run(MIXED, JSONL))
        .isEqualTo(
            """
            {"name":"Hook","as_of":"2024-01-01","features":["named","optional"],"arrow":null,\
            "n":-12,"is_async":false}
            """);
  }

  @Test
  void everyDirectionMarkIsEscaped() throws IOException {
    String sql = "SELECT chr(1564) || chr(8206) || chr(8207) || chr(8234) || chr(8297) AS t";
    for (QueryFormat format : QueryFormat.values()) {
      assertThat(run(sql, format)).contains("\\u061c\\u200e\\u200f\\u202a\\u2069");
    }
  }

  @Test
  void everyKindOfValueIsValidJson() throws IOException {
    String sql =
        """
        SELECT TIMESTAMPTZ '2024-03-31 02:30:00+02' AS a, TIMESTAMP '2024-03-31 02:30:00' AS b,
          {'x': [DATE '2020-01-02']} AS c, MAP {'k': 1.50} AS d, 'nan'::DOUBLE AS e,
          sum(2) AS f, 'hi'::BLOB AS g, 1 AS g
        """;
    assertThat(run(sql, JSONL))
        .isEqualTo(
            """
            {"a":"2024-03-31T00:30:00Z","b":"2024-03-31T02:30:00","c":{"x":["2020-01-02"]},\
            "d":{"k":1.50},"e":"NaN","f":2,"g":"6869","g_1":1}
            """);
  }

  @Test
  void textCannotDriveATerminalOrASpreadsheet() throws IOException {
    String sql = "SELECT '=1+' || chr(27) || '[2J' || chr(155) AS t";
    assertThat(run(sql, TABLE)).endsWith("\n=1+\\x1b[2J\\x9b\n");
    assertThat(run(sql, CSV)).isEqualTo("t\n'=1+\\x1b[2J\\x9b\n");
    assertThat(run(sql, JSONL)).isEqualTo("{\"t\":\"=1+\\u001b[2J\\u009b\"}\n");
  }

  @Test
  void longAnswersKeepEveryRow() throws IOException {
    assertThat(run("FROM range(12000)", TABLE).lines()).hasSize(12002).endsWith("11999");
  }

  @Test
  void mistakeGetsDuckDbsOwnMessage() {
    assertThatThrownBy(() -> run("SELECT nme FROM protocols", TABLE))
        .isInstanceOf(ResultException.class)
        .hasMessageStartingWith("Binder Error: Referenced column \"nme\" not found");
  }

  @Test
  void errorAfterTheFirstRowsIsNoShorterAnswer() {
    String sql =
        "SELECT CASE WHEN range < 900000 THEN 1 ELSE error('late') END FROM range(1000000)";
    assertThatThrownBy(() -> run(sql, CSV)).hasMessage("Invalid Input Error: late");
  }

  @Test
  void extensionsAreNotInstalledUnasked() throws IOException {
    assertThat(run("SELECT current_setting('autoinstall_known_extensions') AS on", CSV))
        .isEqualTo("on\nfalse\n");
  }

  private static String run(String sql, QueryFormat format) throws IOException {
    return TestResult.query(sql, format, folder);
  }
}
