package org.callablecensus.reports.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.duckdb.DuckDBDriver;

/** An in-memory DuckDB that downloads nothing. */
public final class Database implements AutoCloseable {
  private final Connection connection;

  /** Reads the row at which a result set stands. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  public Database() throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    // By default DuckDB spills into the working directory.
    String spill = "census-duckdb-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
    settings.setProperty(
        "temp_directory", Path.of(System.getProperty("java.io.tmpdir"), spill).toString());
    connection = new DuckDBDriver().connect("jdbc:duckdb:", settings);
  }

  public Statement statement() throws SQLException {
    return connection.createStatement();
  }

  public void execute(String sql) throws SQLException {
    try (Statement statement = statement()) {
      statement.execute(sql);
    }
  }

  public <T> List<T> list(String sql, RowReader<T> reader) throws SQLException {
    try (Statement statement = statement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<T> all = new ArrayList<>();
      while (rows.next()) {
        all.add(reader.read(rows));
      }
      return all;
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
