package org.callablecensus.reports.counts;

/** Names one count of a snapshot, such as the shorthand annotations that categories.sql finds. */
public record Key(Query query, String population, String item) {
  /** The item under which every row of a population counts. */
  public static final String ALL = "all";

  public String id() {
    return query.id() + "/" + population + "/" + item;
  }
}
