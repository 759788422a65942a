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
  /** With fewer, a percentile bootstrap gives intervals that are much too narrow. */
  public static final int MIN_REPOSITORIES = 10;

  private final double[] numerators;
  private final double[] denominators;
  private final double[] shares;
  private long numerator;
  private long denominator;
  private double sumOfShares;
  private boolean varies;

  private Estimate(long[] ownNumerators, long[] ownDenominators) {
    numerators = new double[ownNumerators.length];
    denominators = new double[numerators.length];
    shares = new double[numerators.length];
    for (int i = 0; i < shares.length; i++) {
      numerator += ownNumerators[i];
      denominator += ownDenominators[i];
      numerators[i] = (double) ownNumerators[i];
      denominators[i] = (double) ownDenominators[i];
      shares[i] = numerators[i] / denominators[i];
      sumOfShares += shares[i];
      varies |= shares[i] != shares[0];
    }
  }

  /** Takes one numerator and one positive denominator for each repository. */
  static Estimate of(long[] numerators, long[] denominators) {
    return new Estimate(numerators, denominators);
  }

  public Fraction pooled() {
    return new Fraction(numerator, denominator, interval(numerators, denominators));
  }

  public Mean mean() {
    double[] ones = new double[shares.length];
    Arrays.fill(ones, 1);
    double mean = shares.length == 0 ? 0 : sumOfShares / shares.length;
    return new Mean(mean, shares.length, interval(shares, ones));
  }

  private @Nullable Interval interval(double[] tops, double[] bottoms) {
    // Where all repositories agree, resampling would claim a certainty that it cannot know.
    if (shares.length < MIN_REPOSITORIES || !varies) {
      return null;
    }
    // No resample can lie outside the repositories' own shares, but a normal law has no bounds.
    double most = 0;
    for (double share : shares) {
      most = Math.max(most, share);
    }
    Interval interval = Bootstrap.of(tops, bottoms);
    return interval.high() <= most ? interval : new Interval(interval.low(), most);
  }
}
