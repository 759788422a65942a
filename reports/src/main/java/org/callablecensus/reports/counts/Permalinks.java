package org.callablecensus.reports.counts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Links to lines of one commit, as {@code setup.sql} finds them.
 *
 * @param prefix what stands before the path
 * @param anchor what stands between the path and the line number
 */
public record Permalinks(String prefix, String anchor) {
  /** A snapshot's links, if its commit is known and its remote is a known kind of site. */
  public static Optional<Permalinks> of(SnapshotCounts snapshot) {
    return Optional.ofNullable(snapshot.origin().links());
  }

  static @Nullable Permalinks read(ResultSet row, String suffix) throws SQLException {
    String prefix = row.getString("link_prefix" + suffix);
    return prefix == null ? null : new Permalinks(prefix, row.getString("link_anchor" + suffix));
  }

  /** The address of a line. A line in a notebook has none, so its link opens the notebook. */
  public String to(SourceLine place) {
    String encoded =
        URLEncoder.encode(place.path(), UTF_8)
            .replace("+", "%20")
            .replace("*", "%2A")
            .replace("%7E", "~")
            .replace("%2F", "/");
    return prefix + encoded + (place.cell() == 0 ? anchor + place.line() : "");
  }
}
