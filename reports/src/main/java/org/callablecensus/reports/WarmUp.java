package org.callablecensus.reports;

import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import org.callablecensus.reports.dashboard.Dashboard;
import org.callablecensus.reports.store.Database;
import org.jspecify.annotations.Nullable;

/** Starts a database in the background, for whoever needs one next. */
final class WarmUp {
  private static @Nullable CompletableFuture<Database> spare;

  private static boolean hooked;

  private WarmUp() {}

  static synchronized void start() {
    if (spare != null) {
      return;
    } else if (!hooked) {
      // To exit while DuckDB starts would take its library's globals away under it.
      Runtime.getRuntime().addShutdownHook(new Thread(WarmUp::await));
      hooked = true;
    }
    CompletableFuture<Database> starting = new CompletableFuture<>();
    Thread thread = new Thread(() -> load(starting), "duckdb-warm-up");
    thread.setDaemon(true);
    thread.start();
    spare = starting;
  }

  /** The one that was started, or else a new one. */
  static Database database() throws SQLException {
    Database ready = await();
    return ready != null ? ready : new Database();
  }

  /** Null also if it failed: a second try meets the same fault, and has someone to tell. */
  private static synchronized @Nullable Database await() {
    CompletableFuture<Database> taken = spare;
    spare = null;
    return taken == null ? null : taken.exceptionally(fault -> null).join();
  }

  private static void load(CompletableFuture<Database> starting) {
    try {
      Database database = new Database();
      database.list("SELECT 1", row -> row.getInt(1));
      starting.complete(database);
    } catch (SQLException | RuntimeException | Error e) {
      starting.completeExceptionally(e);
    }
    Dashboard.warmUp();
  }
}
