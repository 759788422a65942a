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
    /** Returns counts, which trends and the dashboard need of every snapshot. */
    EVERY_SNAPSHOT,
    /** The same, from {@code counted_changes.sql}. Without a history it is not run. */
    CHANGES,
    /** Returns counts, of which only the latest snapshots' are read. */
    LATEST
  }

  /** A count takes room for every repository, and suggestions have no fixed set of values. */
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
   * Rows of population, item, a list of tally ids and a list of their counts. In a listing, a tally
   * with examples has a row of its own for each, which goes on with its rank and its fields.
   */
  String sql() {
    String query = Resources.sql(id());
    if (kind == Kind.LISTING) {
      return """
      SELECT population, item, ids, counts, generate_subscripts(examples, 1),
        unnest(examples, recursive := true)
      FROM (
        SELECT population, item, list(tally_id) AS ids, list(n) AS counts,
          coalesce(any_value(examples), [NULL]) AS examples
        FROM (WITH listing AS (%s) %s)
        GROUP BY population, item, CASE WHEN examples IS NOT NULL THEN tally_id END
      )
      """
          .formatted(query, Resources.sql("tally"));
    }
    return """
    SELECT population, item, list(tally_id), list(n)
    FROM (
      SELECT tally_id, population, item, sum(n)::BIGINT AS n
      FROM (%s) JOIN counted_snapshots USING (repository, as_of) %s
      GROUP BY ALL
    )
    GROUP BY ALL %s
    """
        .formatted(
            query,
            kind == Kind.LATEST ? "WHERE is_latest" : "",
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

  /** No row may count under two items of one list. */
  public Measure share(String population, List<String> items, List<String> of) {
    return new Measure(keys(population, items), keys(population, of));
  }

  private List<Key> keys(String population, List<String> items) {
    return items.stream().map(item -> key(population, item)).toList();
  }
}
