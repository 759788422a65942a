package org.callablecensus.pipeline.corpus.git;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the commits of a branch whose dates are wrong. It ignores the fewest commits that leave the
 * other dates in order. If there are several ways to do so, it keeps the most evenly spread dates,
 * since a wrong clock is usually far off.
 */
final class CommitClocks {
  /** A clock that was never set shows 1970 or 1980, when there was no Python. */
  private static final long EARLIEST = LocalDate.of(1990, 1, 1).toEpochDay();

  private static final int MAX_RIVALS = 16;

  /**
   * A commit at the end of a chain of older ones. The cost is the sum of the squared gaps between
   * their days.
   */
  private record Link(int index, long day, long cost, @Nullable Link older) {}

  private static final Comparator<List<Link>> BY_LAST_LINK =
      Comparator.comparing(
          links -> links.get(links.size() - 1),
          Comparator.comparingLong(Link::day).thenComparingInt(link -> -link.index));

  private CommitClocks() {}

  /**
   * The indexes of the days that can be believed. The days are given with the newest commit first.
   */
  static BitSet believable(List<LocalDate> days, LocalDate today) {
    // The ends of the chains of each length. In each list, days fall.
    List<List<Link>> ends = new ArrayList<>();
    for (int index = days.size() - 1; index >= 0; index--) {
      long day = days.get(index).toEpochDay();
      if (day < EARLIEST || day > today.toEpochDay() + 1) {
        continue;
      }
      Link alone = new Link(index, day, 0, null);
      // Where it would be inserted is the length of the longest chain that it can follow.
      int length = -1 - Collections.binarySearch(ends, List.of(alone), BY_LAST_LINK);
      Link link = length == 0 ? alone : extend(ends.get(length - 1), index, day);
      if (length == ends.size()) {
        ends.add(new ArrayList<>(1));
      }
      ends.get(length).add(link);
    }
    BitSet believable = new BitSet();
    if (!ends.isEmpty()) {
      Link last = Collections.min(ends.get(ends.size() - 1), Comparator.comparingLong(Link::cost));
      for (Link link = last; link != null; link = link.older) {
        believable.set(link.index);
      }
    }
    return believable;
  }

  private static Link extend(List<Link> chains, int index, long day) {
    Link best = null;
    for (Link older : chains.subList(Math.max(0, chains.size() - MAX_RIVALS), chains.size())) {
      long cost = older.cost + (day - older.day) * (day - older.day);
      if (older.day <= day && (best == null || cost < best.cost)) {
        best = new Link(index, day, cost, older);
      }
    }
    return requireNonNull(best);
  }
}
