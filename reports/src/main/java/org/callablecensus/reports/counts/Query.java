package org.callablecensus.reports.counts;

import java.util.List;
import java.util.Locale;
import org.callablecensus.reports.store.Resources;

/** The named queries that give counts, each in {@code queries/<name>.sql}. */
public enum Query {
  PROPOSAL_GAIN(Kind.LISTING),
  SILENCED(Kind.LISTING),
  PROPOSAL_COVERAGE(Kind.LISTING),
  PROPOSAL_LENGTHS(Kind.EVERY_SNAPSHOT),
  CATEGORIES(Kind.LISTING),
  NEEDED_TYPES(Kind.LISTING),
  LEADING_TYPES(Kind.LISTING),
  AS_NEEDED(Kind.LISTING),
  WRAPPERS(Kind.LISTING),
  ATTRIBUTES(Kind.LISTING),
  ARROWS(Kind.LISTING),
  REACH(Kind.LISTING),
  FORMS(Kind.LISTING),
  NEEDS(Kind.LISTING),
  CALL_SHAPES(Kind.LISTING),
  VIAS(Kind.LISTING),
  TESTS(Kind.LISTING),
  PROTOCOL_FEATURES(Kind.LISTING),
  OUTCOMES(Kind.CHANGES),
  HINDSIGHT(Kind.CHANGES),
  SIZES(Kind.EVERY_SNAPSHOT),
  STUDY(Kind.LATEST),
  PASSED(Kind.LATEST),
  CALLBACK_KINDS(Kind.LATEST),
  SUGGESTIONS(Kind.LATEST),
  TYPE_FORMS(Kind.LATEST);

  enum Kind {
    /**
     * Returns the rows that it counts, so the examples behind a figure are rows of that very
     * figure. {@code tally.sql} adds them up, in every snapshot.
     */
    LISTING,
    /** Returns counts for every snapshot, with a column {@code counting}: see {@code setup.sql}. */
    EVERY_SNAPSHOT,
    /**
     * Returns such counts from {@code counted_changes.sql}, and runs only if there is a history.
     */
    CHANGES,
    /** Returns counts that only the report shows, so only the latest snapshots' are read. */
    LATEST
  }

  /** Suggestions have no fixed set of values, so only the commonest are kept in memory. */
  private static final int SUGGESTIONS_READ = 20;

  private final Kind kind;

  Query(Kind kind) {
    this.kind = kind;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Kind kind() {
    return kind;
  }

  /**
   * The query, with its rows added up. Each row of the answer has a counting, a population, an
   * item, and two lists: tally ids and their counts. In a listing, a tally with examples has one
   * row for each example, which also holds the example's rank and fields.
   */
  String sql() {
    String query = Resources.sql(id());
    if (kind == Kind.LISTING) {
      return """
      SELECT counting, population, item, ids, counts, generate_subscripts(examples, 1) AS rank,
        unnest(examples, recursive := true)
      FROM (
        SELECT counting, population, item, list(tally_id) AS ids, list(n) AS counts,
          coalesce(any_value(examples), [NULL]) AS examples
        FROM (WITH listing AS (%s) %s)
        GROUP BY counting, population, item, CASE WHEN examples IS NOT NULL THEN tally_id END
      )
      """
          .formatted(query, Resources.sql("tally"));
    }
    return """
    SELECT counting, population, item, list(tally_id) AS ids, list(n) AS counts
    FROM (
      SELECT countings.counting, tally_id, population, item, sum(n)::BIGINT AS n
      FROM (%s) AS r JOIN counted_snapshots USING (repository, as_of), countings
      WHERE %s
      GROUP BY ALL
    )
    GROUP BY ALL %s
    """
        .formatted(
            query,
            kind == Kind.LATEST
                ? "is_latest AND countings.counting = 'main'"
                : "r.counting IN ('both', countings.counting)",
            this == SUGGESTIONS ? "ORDER BY sum(n) DESC, item LIMIT " + SUGGESTIONS_READ : "");
  }

  public Key key(String population, String item) {
    return new Key(this, population, item);
  }

  /** The share of a population's rows that count under an item. */
  public Measure share(String population, String item) {
    return share(population, item, Key.ALL);
  }

  public Measure share(String population, String item, String of) {
    return share(population, List.of(item), List.of(of));
  }

  /** A share of several items together. No row may count under two items of one list. */
  public Measure share(String population, List<String> items, List<String> of) {
    return new Measure(keys(population, items), keys(population, of));
  }

  private List<Key> keys(String population, List<String> items) {
    return items.stream().map(item -> key(population, item)).toList();
  }
}
