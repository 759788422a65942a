package org.callablecensus.reports.counts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.document.Prose;
import org.jspecify.annotations.Nullable;

/**
 * One repository at one date, with all that the queries counted in it. In the {@link Trend} of a
 * large corpus it can also be a pool: the sum of several repositories.
 */
public final class SnapshotCounts {
  /**
   * What the table {@code snapshots} says of it.
   *
   * @param asOf the date in ISO form, which sorts as text
   * @param packageVersion its revision, if that is a version and no commit
   * @param seriesLength how many snapshots its repository has
   */
  public record Origin(
      String repository,
      String asOf,
      @Nullable String revision,
      @Nullable String packageVersion,
      @Nullable Permalinks links,
      @Nullable String label,
      int seriesLength) {}

  /** The start of a pool's name. No repository's name can contain this character. */
  static final String POOL = "\0";

  private final Origin origin;
  private final Tallies tallies;
  private final int slot;
  private final Map<Key, List<Example>> examples = new HashMap<>();
  private int repositories;
  private int guessedDates;

  SnapshotCounts(Origin origin, Tallies tallies) {
    this.origin = origin;
    this.tallies = tallies;
    this.slot = tallies.newSlot();
  }

  public Origin origin() {
    return origin;
  }

  public String repository() {
    return origin.repository;
  }

  public String asOf() {
    return origin.asOf;
  }

  public @Nullable String label() {
    return origin.label;
  }

  /** One of its lines as people cite it, which is a link where the line has an address. */
  public Prose cite(SourceLine place) {
    String text = place.in(origin.repository, origin.packageVersion);
    return origin.links == null ? Prose.code(text) : Prose.link(text, origin.links.to(place));
  }

  public boolean isPool() {
    return origin.repository.startsWith(POOL);
  }

  /** The number of repositories that these counts add up, which is one except in a pool. */
  public int repositories() {
    return repositories;
  }

  /** How many of its repositories have a date that is a guess. */
  public int guessedDates() {
    return guessedDates;
  }

  public long count(Key key) {
    return tallies.count(key, slot);
  }

  public boolean hasExamples() {
    return !examples.isEmpty();
  }

  public List<Example> examplesOf(Key key) {
    return examples.getOrDefault(key, List.of());
  }

  int slot() {
    return slot;
  }

  void standFor(int moreRepositories, int moreGuessedDates) {
    repositories += moreRepositories;
    guessedDates += moreGuessedDates;
  }

  void addExample(Key key, Example example) {
    examples.computeIfAbsent(key, k -> new ArrayList<>()).add(example);
  }
}
