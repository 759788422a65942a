package org.callablecensus.reports.counts;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * One of the rows behind a count.
 *
 * @param code what stands in the source today
 * @param rewrite what it would become, where that is known
 * @param why plain sentences on why it counts as it does, where the code does not show that
 * @param shown the call, argument or declaration that decided its need, if one did
 */
public record Example(
    SourceLine place,
    String code,
    @Nullable String rewrite,
    @Nullable String why,
    @Nullable Shown shown) {
  private static final int MAX_CHARACTERS = 240;

  /** A piece of code and its place, which may be in another file than the row's. */
  public record Shown(SourceLine place, String text) {
    public Shown {
      text = clip(text);
    }
  }

  public Example {
    code = clip(code);
    rewrite = rewrite == null ? null : clip(rewrite);
    why = why == null ? null : clip(why, 2 * MAX_CHARACTERS);
  }

  /** Reads the fields that {@code tally.sql} gives an example. */
  static Example read(ResultSet row) throws SQLException {
    String shownText = row.getString("shown_text");
    return new Example(
        place(row, ""),
        row.getString("code"),
        row.getString("rewrite"),
        row.getString("why"),
        shownText == null ? null : new Shown(place(row, "shown_"), shownText));
  }

  static SourceLine place(ResultSet row, String prefix) throws SQLException {
    return new SourceLine(
        row.getString(prefix + "path"), row.getInt(prefix + "cell"), row.getInt(prefix + "line"));
  }

  public static String clip(String text) {
    return clip(text, MAX_CHARACTERS);
  }

  private static String clip(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
  }
}
