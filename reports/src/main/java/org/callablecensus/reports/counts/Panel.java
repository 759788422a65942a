package org.callablecensus.reports.counts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.callablecensus.reports.document.Cell.Fraction;

/** At most one snapshot of each repository: the only kind of set whose counts may be added up. */
public record Panel(List<Snapshot> snapshots) {
  public int size() {
    return snapshots.size();
  }

  public Panel where(Predicate<Snapshot> test) {
    return new Panel(snapshots.stream().filter(test).toList());
  }

  public long count(Key key) {
    long sum = 0;
    for (Snapshot snapshot : snapshots) {
      sum += snapshot.count(key);
    }
    return sum;
  }

  /** The pooled share alone. */
  public Fraction fraction(Measure measure) {
    return new Fraction(count(measure.numerator()), count(measure.denominator()), null);
  }

  /** The pooled share and the mean, over the repositories that have anything to divide. */
  public Estimate estimate(Measure measure) {
    List<Snapshot> present = where(s -> s.count(measure.denominator()) > 0).snapshots;
    long[] numerators = new long[present.size()];
    long[] denominators = new long[present.size()];
    for (int i = 0; i < present.size(); i++) {
      numerators[i] = present.get(i).count(measure.numerator());
      denominators[i] = present.get(i).count(measure.denominator());
    }
    return Estimate.of(numerators, denominators);
  }

  /** The items of a population, commonest first. */
  public List<String> ranking(Query query, String population) {
    Map<String, Long> sums = new HashMap<>();
    for (Snapshot snapshot : snapshots) {
      snapshot
          .counts()
          .forEach(
              (key, n) -> {
                if (key.query() == query && key.population().equals(population)) {
                  sums.merge(key.item(), n, Long::sum);
                }
              });
    }
    sums.remove(Key.ALL);
    return sums.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
