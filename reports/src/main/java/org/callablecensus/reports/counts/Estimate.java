package org.callablecensus.reports.counts;

import java.util.Arrays;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.document.Cell.Mean;
import org.jspecify.annotations.Nullable;

/**
 * A share taken two ways: pooled, where every row weighs the same, and as the mean of the
 * repositories' own shares, where every repository does.
 *
 * <p>Rows of one repository share their authors' habits and are not independent, so the intervals
 * come from a {@link Bootstrap} that resamples whole repositories.
 */
public final class Estimate {
  /** With fewer repositories, a percentile bootstrap gives intervals that are much too narrow. */
  public static final int MIN_REPOSITORIES = 10;

  private final double[] numerators;
  private final double[] denominators;
  private final double[] shares;

  /** Takes one numerator and one positive denominator for each repository. */
  Estimate(long[] numerators, long[] denominators) {
    this.numerators = Arrays.stream(numerators).asDoubleStream().toArray();
    this.denominators = Arrays.stream(denominators).asDoubleStream().toArray();
    this.shares = new double[numerators.length];
    Arrays.setAll(shares, i -> (double) numerators[i] / denominators[i]);
  }

  public Fraction pooled() {
    return new Fraction(
        (long) sum(numerators), (long) sum(denominators), interval(numerators, denominators));
  }

  public Mean mean() {
    double[] ones = new double[shares.length];
    Arrays.fill(ones, 1);
    double mean = shares.length == 0 ? 0 : sum(shares) / shares.length;
    return new Mean(mean, shares.length, interval(shares, ones));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }

  private @Nullable Interval interval(double[] tops, double[] bottoms) {
    // Where all repositories agree, resampling would claim a certainty that it cannot know.
    if (shares.length < MIN_REPOSITORIES
        || Arrays.stream(shares).allMatch(share -> share == shares[0])) {
      return null;
    }
    // No resample can lie outside the repositories' own shares, but a normal law has no bounds.
    double most = Arrays.stream(shares).max().orElseThrow();
    Interval interval = Bootstrap.of(tops, bottoms);
    return interval.high() <= most ? interval : new Interval(interval.low(), most);
  }
}
