package org.callablecensus.reports.counts;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.callablecensus.reports.document.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A loose or unannotated callback whose declaration changed in the next snapshot. The codes in its
 * fields are defined in {@code counted_changes.sql}.
 *
 * @param callback its name, and that of what encloses it
 * @param why what it needed before the change, and the evidence, in plain sentences
 * @param shown the code that showed that need, with its place; empty if no code did
 */
public record Change(
    String repository,
    String callback,
    String population,
    String outcome,
    @Nullable String verdict,
    Side before,
    Side after,
    String why,
    Prose shown) {

  /** The callback in one of the two snapshots, at the declaration that decided. */
  public record Side(
      String date,
      String citation,
      @Nullable String url,
      String declared,
      String evidence,
      @Nullable String category,
      @Nullable String annotation) {}

  /** Reads a row of {@code change_examples.sql}. */
  static Change of(ResultSet row) throws SQLException {
    return new Change(
        row.getString("repository"),
        Example.clip(row.getString("name") + " in " + row.getString("function")),
        row.getString("population"),
        row.getString("outcome"),
        row.getString("verdict"),
        side(row, "since", "_before"),
        side(row, "as_of", "_after"),
        row.getString("why"),
        shown(row));
  }

  private static Prose shown(ResultSet row) throws SQLException {
    String text = row.getString("shown_text");
    if (text == null) {
      return Prose.EMPTY;
    }
    SourceLine place = Example.place(row, "shown_");
    String citation =
        place.in(row.getString("repository"), row.getString("package_version_before"));
    Permalinks links = Permalinks.read(row, "_before");
    return Prose.of(
        "{} at {}",
        Prose.code(Example.clip(text)),
        links == null ? Prose.code(citation) : Prose.link(citation, links.to(place)));
  }

  private static Side side(ResultSet row, String date, String when) throws SQLException {
    SourceLine place =
        new SourceLine(
            row.getString("annotation_path" + when),
            row.getInt("annotation_cell" + when),
            row.getInt("annotation_line" + when));
    Permalinks links = Permalinks.read(row, when);
    String annotation = row.getString("annotation" + when);
    return new Side(
        row.getString(date),
        place.in(row.getString("repository"), row.getString("package_version" + when)),
        links == null ? null : links.to(place),
        row.getString("declared" + when),
        row.getString("evidence" + when),
        row.getString("category" + when),
        annotation == null ? null : Example.clip(annotation));
  }
}
