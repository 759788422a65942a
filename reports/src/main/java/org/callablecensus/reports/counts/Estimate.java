package org.callablecensus.reports.counts;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.document.Cell.Mean;

/**
 * A share taken two ways: pooled, where every row weighs the same, and as the mean of the
 * repositories' own shares, where every repository does.
 *
 * <p>Rows of one repository share their authors' habits and are not independent, so the intervals
 * come from a percentile bootstrap that resamples whole repositories.
 */
public record Estimate(Fraction pooled, Mean mean) {
  /** With fewer, a percentile bootstrap gives intervals that are much too narrow. */
  public static final int MIN_REPOSITORIES = 10;

  public static final int RESAMPLES = 2000;
  public static final int SEED = 677;

  /** Takes one numerator and one positive denominator for each repository. */
  public static Estimate of(long[] numerators, long[] denominators) {
    int size = numerators.length;
    long numerator = 0;
    long denominator = 0;
    double sumOfShares = 0;
    double[] shares = new double[size];
    boolean varies = false;
    for (int i = 0; i < size; i++) {
      numerator += numerators[i];
      denominator += denominators[i];
      shares[i] = (double) numerators[i] / denominators[i];
      sumOfShares += shares[i];
      varies |= shares[i] != shares[0];
    }
    double mean = size == 0 ? 0 : sumOfShares / size;
    // Where all repositories agree, resampling would claim a certainty that it cannot know.
    if (size < MIN_REPOSITORIES || !varies) {
      return new Estimate(new Fraction(numerator, denominator, null), new Mean(mean, size, null));
    }
    double[] pooled = new double[RESAMPLES];
    double[] means = new double[RESAMPLES];
    // Every figure starts from the seed, so none depends on which others were computed before it.
    SplittableRandom random = new SplittableRandom(SEED);
    for (int resample = 0; resample < RESAMPLES; resample++) {
      long n = 0;
      long d = 0;
      double sum = 0;
      for (int draw = 0; draw < size; draw++) {
        int i = random.nextInt(size);
        n += numerators[i];
        d += denominators[i];
        sum += shares[i];
      }
      pooled[resample] = (double) n / d;
      means[resample] = sum / size;
    }
    return new Estimate(
        new Fraction(numerator, denominator, middle(pooled)), new Mean(mean, size, middle(means)));
  }

  /** The middle 95%. */
  private static Interval middle(double[] values) {
    Arrays.sort(values);
    int tail = RESAMPLES / 40;
    return new Interval(values[tail], values[RESAMPLES - 1 - tail]);
  }
}
