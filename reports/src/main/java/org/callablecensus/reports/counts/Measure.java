package org.callablecensus.reports.counts;

import java.util.List;
import java.util.stream.Stream;

/** A ratio of two sums of counts. */
public record Measure(List<Key> numerator, List<Key> denominator) {
  /** The same share over the rows of both measures. */
  public Measure plus(Measure other) {
    return new Measure(
        Stream.concat(numerator.stream(), other.numerator.stream()).toList(),
        Stream.concat(denominator.stream(), other.denominator.stream()).toList());
  }
}
