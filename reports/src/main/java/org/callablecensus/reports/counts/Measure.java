package org.callablecensus.reports.counts;

import java.util.List;

/**
 * A ratio of two sums of counts.
 *
 * @param whole if the ratio is one of several parts that add up to 100%, the numerators of all
 *     those parts, so that they can be rounded together; otherwise empty
 */
public record Measure(List<Key> numerator, List<Key> denominator, List<List<Key>> whole) {
  public Measure(List<Key> numerator, List<Key> denominator) {
    this(numerator, denominator, List.of());
  }
}
