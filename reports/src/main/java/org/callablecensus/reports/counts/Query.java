package org.callablecensus.reports.counts;

import java.util.Locale;
import org.callablecensus.reports.store.Resources;

/**
 * The named queries that give counts, each in {@code queries/<name>.sql}.
 *
 * <p>A <em>listing</em> returns the rows that it counts, so the examples behind a figure are rows
 * of that very figure; {@code tally.sql} adds them up. The others return counts themselves.
 */
public enum Query {
  PROPOSAL_COVERAGE(true, true),
  PROPOSAL_LENGTHS(false, true),
  CATEGORIES(true, true),
  FORMS(true, true),
  NEEDS(true, true),
  CALL_SHAPES(true, true),
  PROTOCOL_FEATURES(true, true),
  SIZES(false, true),
  SUGGESTIONS(false, false),
  TYPE_FORMS(false, false),
  PASSED(false, false),
  STUDY(false, false);

  private final boolean listing;
  private final boolean overTime;

  Query(boolean listing, boolean overTime) {
    this.listing = listing;
    this.overTime = overTime;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isListing() {
    return listing;
  }

  /** Whether every snapshot is counted, as trends and the dashboard need, or only the latest. */
  public boolean isOverTime() {
    return overTime;
  }

  /** Rows of repository, as_of, population, item and n; for a listing, then an example. */
  public String sql() {
    String query = Resources.sql(id());
    if (listing) {
      return "WITH listing AS (\n" + query + ")\n" + Resources.sql("tally");
    }
    return "SELECT repository, as_of, population, item, sum(n)::BIGINT FROM (\n"
        + query
        + ") JOIN counted_snapshots USING (repository, as_of)"
        + (overTime ? "" : " WHERE is_latest")
        + " GROUP BY ALL";
  }

  public Key key(String population, String item) {
    return new Key(this, population, item);
  }

  /** The share of a population's rows that count under an item. */
  public Measure share(String population, String item) {
    return share(population, item, Key.ALL);
  }

  public Measure share(String population, String item, String of) {
    return new Measure(key(population, item), key(population, of));
  }
}
