package org.callablecensus.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** The figures of a result, computed once and written in any format. */
public final class Report {
  private final String counts;

  private Report(String counts) {
    this.counts = counts;
  }

  /** Runs the queries. The report stays usable after {@code results} is closed. */
  public static Report of(Results results, FileSelection selection) throws ResultException {
    try {
      return new Report(
          results
              .database()
              .list("SELECT count(*) || ' rows in callables' FROM callables", r -> r.getString(1))
              .get(0));
    } catch (SQLException e) {
      throw results.unreadable(e);
    }
  }

  /** Writes {@code report.md} and {@code index.html} into a folder. */
  public void writeInto(Path folder) throws IOException {
    Files.writeString(folder.resolve("report.md"), counts + "\n");
    Files.writeString(folder.resolve("index.html"), counts + "\n");
  }

  /** One screen for a terminal, which ends by saying that the results are in {@code folder}. */
  public String summary(Path folder) {
    return counts + "\nResults: " + folder + "\n";
  }
}
