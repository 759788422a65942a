package org.callablecensus.reports.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;

/** A connection to an in-memory DuckDB that downloads nothing. */
public final class Database implements AutoCloseable {
  /** How the names start of the folders in the temporary one that this process spills into. */
  public static final String SPILLS = "census-duckdb-" + UUID.randomUUID() + "-";

  private final DuckDBConnection connection;

  /** Reads the row at which a result set stands. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  public interface RowAction {
    void accept(ResultSet row) throws SQLException;
  }

  /** Work for a connection of its own, whose variables and temporary tables no other sees. */
  public interface Job<T> {
    T run(Database connection) throws SQLException;
  }

  public Database() throws SQLException {
    Properties settings = new Properties();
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

  /** A string as SQL writes it. */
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

  /** Runs each job on a thread of its own, and waits for all. */
  public <T> List<T> sideBySide(List<Job<T>> jobs) throws SQLException {
    List<CompletableFuture<T>> running = new ArrayList<>();
    for (Job<T> job : jobs) {
      running.add(CompletableFuture.supplyAsync(() -> run(job), task -> new Thread(task).start()));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof SQLException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
    return running.stream().map(CompletableFuture::join).toList();
  }

  private <T> T run(Job<T> job) {
    try (Database own = new Database((DuckDBConnection) connection.duplicate())) {
      return job.run(own);
    } catch (SQLException e) {
      throw new CompletionException(e);
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
