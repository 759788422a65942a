package org.callablecensus.reports.counts;

import java.util.Locale;

/**
 * Names one count of a snapshot. For example, {@code categories/annotations/shorthand} is the query
 * {@code categories.sql}, the rows that are annotations (the population), and those among them that
 * are shorthand (the item).
 */
public record Key(Query query, String population, String item) {
  /** The item under which every row of a population counts. */
  public static final String ALL = "all";

  /** The item for one cell of a cross table. */
  public static String cross(String row, String column) {
    return row + ":" + column;
  }

  /** The key that has this {@link #id}. */
  public static Key parse(String id) {
    String[] parts = id.split("/", 3);
    return new Key(Query.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1], parts[2]);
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
