package org.callablecensus.reports.counts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.text.Numbers;

/**
 * A set of snapshots with at most one for each repository, such as the corpus at one date. Only
 * such a set can be added up without counting some code twice.
 */
public final class Panel {
  private final Tallies tallies;
  private final List<SnapshotCounts> snapshots;

  Panel(Tallies tallies, List<SnapshotCounts> snapshots) {
    this.tallies = tallies;
    this.snapshots = snapshots;
  }

  public List<SnapshotCounts> snapshots() {
    return snapshots;
  }

  /** The number of repositories. */
  public int size() {
    return snapshots.stream().mapToInt(SnapshotCounts::repositories).sum();
  }

  /** How many of its repositories were counted by this version of the method, or a later one. */
  public long countedSince(int method) {
    return count(Query.SIZES.key("method", Integer.toString(method)));
  }

  public int guessedDates() {
    return snapshots.stream().mapToInt(SnapshotCounts::guessedDates).sum();
  }

  /** The keys that count something in some snapshot, of this panel or another. */
  public Set<Key> keys() {
    return tallies.keys();
  }

  public Panel part(List<SnapshotCounts> some) {
    return new Panel(tallies, some);
  }

  public Panel where(Predicate<SnapshotCounts> test) {
    return part(snapshots.stream().filter(test).toList());
  }

  public long count(Key key) {
    return count(List.of(key));
  }

  public long count(List<Key> keys) {
    return Arrays.stream(each(keys)).sum();
  }

  /** The number of repositories whose count for this key is not zero. */
  public int having(Key key) {
    return where(snapshot -> snapshot.count(key) > 0).size();
  }

  /** The pooled share, without an interval. */
  public Fraction fraction(Measure measure) {
    long total = count(measure.denominator());
    Fraction share = new Fraction(count(measure.numerator()), total, null);
    int part = measure.whole().indexOf(measure.numerator());
    if (part < 0 || total == 0) {
      return share;
    }
    long[] parts = measure.whole().stream().mapToLong(this::count).toArray();
    return share.shownAs(Numbers.tenthsOfWhole(parts, total)[part]);
  }

  /** The pooled share with its 95% interval. The panel must hold no pool. */
  public Fraction withInterval(Measure measure) {
    return estimate(measure).pooled().shownAs(fraction(measure).tenths());
  }

  /**
   * The pooled share and the mean, over the repositories that have anything to divide. The panel
   * must hold no pool.
   */
  public Estimate estimate(Measure measure) {
    long[] numerators = each(measure.numerator());
    long[] denominators = each(measure.denominator());
    int present = 0;
    for (int i = 0; i < snapshots.size(); i++) {
      if (denominators[i] > 0) {
        numerators[present] = numerators[i];
        denominators[present++] = denominators[i];
      }
    }
    return new Estimate(Arrays.copyOf(numerators, present), Arrays.copyOf(denominators, present));
  }

  /** The items of a population, commonest first. */
  public List<String> ranking(Query query, String population) {
    Map<String, Long> sums = new HashMap<>();
    for (Key key : tallies.keys()) {
      if (key.query() == query && key.population().equals(population)) {
        sums.put(key.item(), count(key));
      }
    }
    sums.remove(Key.ALL);
    return sums.entrySet().stream()
        .filter(sum -> sum.getValue() > 0)
        .sorted(
            Map.Entry.<String, Long>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** For each snapshot, the sum of some of its counts. */
  private long[] each(List<Key> keys) {
    long[] sums = new long[snapshots.size()];
    for (Key key : keys) {
      long[] column = tallies.column(key);
      for (int i = 0; column != null && i < snapshots.size(); i++) {
        sums[i] += column[snapshots.get(i).slot()];
      }
    }
    return sums;
  }
}
