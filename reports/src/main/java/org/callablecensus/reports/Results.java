package org.callablecensus.reports;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.callablecensus.reports.query.QueryPrinter;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.store.StoreException;
import org.callablecensus.reports.store.TableViews;

/** The tables of one or more result folders, verified and merged into one series. */
public final class Results implements AutoCloseable {
  private final Database database;
  private final List<ResultFolder> folders;

  private Results(Database database, List<ResultFolder> folders) {
    this.database = database;
    this.folders = folders;
  }

  /** Does nothing: {@link #open} starts DuckDB. It is kept for the programs that call it. */
  public static void warmUp() {}

  /**
   * Opens result folders. A snapshot that is in several of them is read from the last.
   *
   * @throws ResultException if a folder holds no result, a damaged one, or one in a newer format
   */
  public static Results open(List<Path> paths) throws ResultException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("no result folder");
    }
    List<ResultFolder> folders = new ArrayList<>();
    for (Path path : paths) {
      try {
        folders.add(ResultFolder.read(path));
      } catch (StoreException e) {
        throw new ResultException(e);
      }
    }
    Results results;
    try {
      results = new Results(new Database(), folders);
    } catch (SQLException | LinkageError e) {
      throw new ResultException("DuckDB did not start: " + e, e);
    }
    try {
      results.attach();
    } catch (ResultException e) {
      results.close();
      throw e;
    }
    return results;
  }

  /**
   * Runs SQL in which each table is a view of its own name, beside the view {@code changes}, and
   * writes the rows that it returns.
   *
   * @throws ResultException if the SQL is wrong or a table cannot be read
   */
  public void query(String sql, QueryFormat format, Writer out) throws IOException {
    try (Statement statement = database.statement()) {
      TableViews.createChanges(database);
      statement.execute("SET TimeZone = 'UTC'");
      if (statement.execute(sql)) {
        try (ResultSet rows = statement.getResultSet()) {
          QueryPrinter printer = new QueryPrinter(rows, out);
          switch (format) {
            case TABLE -> printer.table();
            case CSV -> printer.csv();
            case JSONL -> printer.jsonLines();
          }
        }
      }
    } catch (SQLException e) {
      String message = String.valueOf(e.getMessage()).strip();
      boolean isMistake = message.matches("(?s)(Parser|Binder|Catalog|Conversion) Error.*");
      throw new ResultException(isMistake ? message : damage().orElse(message), e);
    }
    out.flush();
  }

  @Override
  public void close() throws ResultException {
    try {
      database.close();
    } catch (SQLException e) {
      throw new ResultException("DuckDB did not close: " + e.getMessage(), e);
    }
  }

  Database database() {
    return database;
  }

  List<ResultFolder> folders() {
    return folders;
  }

  ResultException unreadable(SQLException cause) {
    return new ResultException(
        damage().orElse("The tables cannot be read: " + cause.getMessage()), cause);
  }

  /** DuckDB seldom says which file it failed on, so after a failure each is read on its own. */
  private Optional<String> damage() {
    return folders.stream()
        .flatMap(folder -> folder.parts().stream())
        .flatMap(part -> TableViews.damage(database, part.file()).stream())
        .findFirst();
  }

  private void attach() throws ResultException {
    try {
      for (ResultFolder folder : folders) {
        TableViews.verify(database, folder);
      }
      TableViews.create(database, folders);
    } catch (StoreException e) {
      throw new ResultException(e);
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }
}
