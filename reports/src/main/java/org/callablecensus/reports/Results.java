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
import org.callablecensus.reports.counts.CountedViews;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.CountsReader;
import org.callablecensus.reports.counts.LostCopies;
import org.callablecensus.reports.query.QueryPrinter;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.NativeLibrary;
import org.callablecensus.reports.store.ParquetFiles;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.store.StoreException;
import org.callablecensus.reports.store.TableViews;
import org.callablecensus.reports.text.Printable;

/** The tables of one or more result folders, verified and merged into one series. */
public final class Results implements AutoCloseable {
  private static final String OUT_OF_MEMORY =
      "DuckDB ran out of memory, or of room in the temporary folder. It gets as much memory as"
          + " Java does, so give Java more, as in CENSUS_JAVA_OPTS=-Xmx8g.";

  private final Database database;
  private final MergedResults series;

  private Results(Database database, MergedResults series) {
    this.database = database;
    this.series = series;
  }

  /**
   * Loads DuckDB's native library, so that {@link #open} need not wait for it. Call it on another
   * thread while other work runs. It throws nothing: {@code open} reports a failure to load.
   */
  public static void warmUp() {
    try {
      NativeLibrary.load();
      new Database(1).close();
    } catch (SQLException | StoreException ignored) {
      // The same error stops open(), which explains it.
    }
  }

  /**
   * Opens result folders. A snapshot that is in several of them is read from the last.
   *
   * @throws ResultException if a folder holds no result, a damaged one, or one in a newer format
   */
  public static Results open(List<Path> paths) throws ResultException {
    return open(paths, SnapshotSelection.ALL);
  }

  /**
   * Opens some snapshots of result folders. Queries and reports see no others.
   *
   * @throws ResultException also if the selection names what no snapshot has, or leaves none
   */
  public static Results open(List<Path> paths, SnapshotSelection selection) throws ResultException {
    return open(paths, selection, Runtime.getRuntime().availableProcessors());
  }

  /** Opens some snapshots of result folders, and lets DuckDB use at most this many threads. */
  public static Results open(List<Path> paths, SnapshotSelection selection, int threads)
      throws ResultException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("no result folder");
    } else if (threads < 1) {
      throw new IllegalArgumentException("DuckDB needs at least one thread");
    }
    List<ResultFolder> folders = new ArrayList<>();
    for (Path path : paths) {
      try {
        folders.add(ResultFolder.read(path));
      } catch (StoreException e) {
        throw new ResultException(e);
      }
    }
    Database database;
    try {
      NativeLibrary.load();
      database = new Database(threads);
    } catch (SQLException e) {
      throw new ResultException("DuckDB did not start: " + e.getMessage(), e);
    } catch (StoreException e) {
      throw new ResultException(e);
    }
    ResultException failure;
    try {
      for (ResultFolder folder : folders) {
        ParquetFiles.verify(database, folder);
      }
      return new Results(database, MergedResults.attach(database, folders, selection.filters()));
    } catch (StoreException e) {
      failure = new ResultException(e);
    } catch (SQLException e) {
      failure = unreadable(database, folders, e);
    }
    close(database);
    throw failure;
  }

  /**
   * Runs SQL in which each table is a view of its own name, beside {@code changes}, {@code
   * needed_types} and the {@code headline_} views, and writes the rows that it returns.
   *
   * @throws ResultException if the SQL is wrong or a table cannot be read
   */
  public void query(String sql, QueryFormat format, Writer out) throws IOException {
    query(sql, FileSelection.DEFAULT, format, out);
  }

  /** The same, with other files in {@code needed_types} and the {@code headline_} views. */
  public void query(String sql, FileSelection files, QueryFormat format, Writer out)
      throws IOException {
    try (Statement statement = database.statement()) {
      TableViews.createChanges(database);
      CountedViews.createFor(sql, database, files.included());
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
      if (Database.isOutOfMemory(e)) {
        throw new ResultException(OUT_OF_MEMORY, e);
      }
      String message = String.valueOf(e.getMessage()).strip();
      boolean isMistake = message.matches("(?s)(Parser|Binder|Catalog|Conversion) Error.*");
      throw new ResultException(
          isMistake ? message : damage(database, series.folders()).orElse(message), e);
    }
    out.flush();
  }

  /**
   * What the user of a query should hear: where the folders disagree, and what the filters lose.
   * {@link Report#warnings} has the same for a report.
   */
  public List<String> warnings(FileSelection files) throws ResultException {
    try {
      return seriesWithWarnings(files).warnings().stream().map(Printable::line).toList();
    } catch (SQLException e) {
      throw unreadable(database, series.folders(), e);
    }
  }

  private MergedResults seriesWithWarnings(FileSelection files) throws SQLException {
    return series.withWarnings(LostCopies.warnings(database, series, files.included()));
  }

  @Override
  public void close() throws ResultException {
    close(database);
  }

  private static void close(Database database) throws ResultException {
    try {
      database.close();
    } catch (SQLException e) {
      throw new ResultException("DuckDB did not close: " + e.getMessage(), e);
    }
  }

  Counts count(FileSelection files) throws ResultException {
    try {
      return CountsReader.read(database, seriesWithWarnings(files), files.included());
    } catch (SQLException e) {
      throw unreadable(database, series.folders(), e);
    }
  }

  private static ResultException unreadable(
      Database database, List<ResultFolder> folders, SQLException cause) {
    if (Database.isOutOfMemory(cause)) {
      return new ResultException(OUT_OF_MEMORY, cause);
    }
    return new ResultException(
        damage(database, folders).orElse("The tables cannot be read: " + cause.getMessage()),
        cause);
  }

  /** DuckDB seldom says which file it failed on, so after a failure each is read on its own. */
  private static Optional<String> damage(Database database, List<ResultFolder> folders) {
    return folders.stream()
        .flatMap(folder -> folder.parts().stream())
        .flatMap(part -> ParquetFiles.damage(database, part.file()).stream())
        .findFirst();
  }
}
