package org.callablecensus.reports.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;

/**
 * A connection to an in-memory DuckDB that downloads nothing. DuckDB works outside the Java heap
 * and would take most of the machine, so it gets as much memory as the heap may have, and spills
 * the rest to the temporary folder.
 */
public final class Database implements AutoCloseable {
  /** The prefix of the temporary folders into which this process lets DuckDB spill. */
  public static final String SPILLS = "census-duckdb-" + UUID.randomUUID() + "-";

  /** DuckDB needs about this much memory for each thread before it can spill. */
  private static final long BYTES_PER_THREAD = 128L << 20;

  /** A tiny heap must still leave DuckDB enough to write a report. */
  private static final long LEAST_BYTES = 256L << 20;

  private final DuckDBConnection connection;

  /** Turns the current row of a result set into a value. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Handles the current row of a result set. */
  public interface RowAction {
    void accept(ResultSet row) throws SQLException;
  }

  /** Starts a database that may use every core. */
  public Database() throws SQLException {
    this(Runtime.getRuntime().availableProcessors());
  }

  /** Starts a database with at most this many threads. */
  public Database(int threads) throws SQLException {
    this(threads, Runtime.getRuntime().maxMemory());
  }

  Database(int threads, long heapBytes) throws SQLException {
    long bytes = Math.max(LEAST_BYTES, heapBytes);
    long cores = Runtime.getRuntime().availableProcessors();
    Properties settings = new Properties();
    settings.setProperty("memory_limit", (bytes >> 20) + "MiB");
    settings.setProperty(
        "threads", Long.toString(Math.min(Math.min(threads, cores), bytes / BYTES_PER_THREAD)));
    settings.setProperty("autoinstall_known_extensions", "false");
    // Reading ahead holds a hundred files open in each scan of merged results.
    settings.setProperty("read_ahead_depth", "0");
    // By default DuckDB spills into the working directory.
    String spill = SPILLS + System.nanoTime();
    settings.setProperty(
        "temp_directory", Path.of(System.getProperty("java.io.tmpdir"), spill).toString());
    connection = (DuckDBConnection) new DuckDBDriver().connect("jdbc:duckdb:", settings);
  }

  private Database(DuckDBConnection connection) {
    this.connection = connection;
  }

  /** Whether a query failed because it needed more memory, or more room to spill, than it had. */
  public static boolean isOutOfMemory(SQLException e) {
    return String.valueOf(e.getMessage()).contains("Out of Memory Error");
  }

  /** Quotes text as an SQL string literal. */
  static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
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

  /** Opens another connection to the same tables, with its own variables and temporary tables. */
  public Database newConnection() throws SQLException {
    return new Database((DuckDBConnection) connection.duplicate());
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
