package org.callablecensus.reports.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;

/** A connection to an in-memory DuckDB that downloads nothing. */
public final class Database implements AutoCloseable {
  private final DuckDBConnection connection;

  /** Reads the row at which a result set stands. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  public interface RowAction {
    void accept(ResultSet row) throws SQLException;
  }

  public Database() throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    // By default DuckDB spills into the working directory.
    String spill = "census-duckdb-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
    settings.setProperty(
        "temp_directory", Path.of(System.getProperty("java.io.tmpdir"), spill).toString());
    connection = (DuckDBConnection) new DuckDBDriver().connect("jdbc:duckdb:", settings);
  }

  public Statement statement() throws SQLException {
    return connection.createStatement();
  }

  public void execute(String sql) throws SQLException {
    try (Statement statement = statement()) {
      statement.execute(sql);
    }
  }

  public void forEach(String sql, RowAction action) throws SQLException {
    try (Statement statement = statement();
        ResultSet rows = statement.executeQuery(sql)) {
      while (rows.next()) {
        action.accept(rows);
      }
    }
  }

  public <T> List<T> list(String sql, RowReader<T> reader) throws SQLException {
    List<T> all = new ArrayList<>();
    forEach(sql, row -> all.add(reader.read(row)));
    return all;
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
