package org.callablecensus.reports.counts;

/** Names one count of a snapshot, such as the shorthand annotations that categories.sql finds. */
public record Key(Query query, String population, String item) {
  /** The item under which every row of a population counts. */
  public static final String ALL = "all";

  /** The item for one cell of a cross table. */
  public static String cross(String row, String column) {
    return row + ":" + column;
  }

  /** Written out, because a record's own are slow until the optimizing compiler has seen them. */
  @Override
  @SuppressWarnings("EnumOrdinal") // Unlike an enum's hash, it is the same in every run.
  public int hashCode() {
    return (query.ordinal() * 31 + population.hashCode()) * 31 + item.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Key key
        && query == key.query
        && population.equals(key.population)
        && item.equals(key.item);
  }

  public String id() {
    return query.id() + "/" + population + "/" + item;
  }

  public boolean isCross() {
    return item.contains(":");
  }

  /** Whether every snapshot has this count, and not only the latest. */
  public boolean isOverTime() {
    return query.kind() != Query.Kind.LATEST;
  }
}
