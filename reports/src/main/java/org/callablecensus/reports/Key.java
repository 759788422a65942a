package org.callablecensus.reports;

/** Names one count of a snapshot, such as the shorthand annotations that categories.sql finds. */
record Key(Query query, String population, String item) {
  /** The item under which every row of a population counts. */
  static final String ALL = "all";

  String id() {
    return query.id() + "/" + population + "/" + item;
  }
}
