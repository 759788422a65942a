package org.callablecensus.reports.counts;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A loose or unannotated callback that was declared otherwise in the next snapshot. The words are
 * those of {@code counted_changes.sql}.
 *
 * @param callback its name, and that of what encloses it
 */
public record Change(
    String repository,
    String callback,
    String population,
    String outcome,
    @Nullable String verdict,
    Side before,
    Side after) {

  /** The callback in one of the two snapshots. */
  public record Side(
      String date,
      SourceLine place,
      @Nullable String url,
      String declared,
      String evidence,
      @Nullable String category) {}

  /** Reads a row of {@code change_examples.sql}. */
  static Change of(ResultSet row) throws SQLException {
    return new Change(
        row.getString("repository"),
        Example.clip(row.getString("name") + " in " + row.getString("function")),
        row.getString("population"),
        row.getString("outcome"),
        row.getString("verdict"),
        side(row, "since", "_before", "_before"),
        side(row, "as_of", "", "_after"));
  }

  private static Side side(ResultSet row, String date, String where, String what)
      throws SQLException {
    SourceLine place =
        new SourceLine(
            row.getString("path" + where), row.getInt("cell" + where), row.getInt("line" + where));
    return new Side(
        row.getString(date),
        place,
        Permalinks.of(row.getString("url" + where), row.getString("revision" + where))
            .map(links -> links.to(place))
            .orElse(null),
        row.getString("declared" + what),
        row.getString("evidence" + what),
        row.getString("category" + what));
  }
}
