package org.callablecensus.reports.counts;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.callablecensus.reports.document.Cell.Interval;

/**
 * The 95% percentile interval of a ratio of two sums, from resamples of whole repositories. Every
 * figure starts from the seed, so none depends on which others were computed before it.
 */
public final class Bootstrap {
  public static final int RESAMPLES = 2000;
  public static final int SEED = 677;

  /** With more repositories than this, only the heavy ones are drawn one by one. */
  public static final int MOST_DRAWN = 100;

  /**
   * A repository is heavy if it has more than this part of the light repositories' rows or
   * variance. The sum of the lighter ones is as good as normally distributed.
   */
  private static final double HEAVY = 1.0 / 32;

  private Bootstrap() {}

  /** Takes one numerator and one positive denominator for each repository. */
  static Interval of(double[] numerators, double[] denominators) {
    double[] ratios =
        numerators.length <= MOST_DRAWN
            ? drawAll(numerators, denominators)
            : drawHeavy(numerators, denominators);
    Arrays.sort(ratios);
    int tail = RESAMPLES / 40;
    return new Interval(ratios[tail], ratios[RESAMPLES - 1 - tail]);
  }

  private static double[] drawAll(double[] numerators, double[] denominators) {
    int size = numerators.length;
    SplittableRandom random = new SplittableRandom(SEED);
    double[] ratios = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double numerator = 0;
      double denominator = 0;
      for (int i = 0; i < size; i++) {
        int drawn = random.nextInt(size);
        numerator += numerators[drawn];
        denominator += denominators[drawn];
      }
      ratios[resample] = numerator / denominator;
    }
    return ratios;
  }

  /**
   * Resamples a large corpus at a cost that does not grow with its size. Each heavy repository is
   * drawn a Poisson number of times. The two sums over all the light repositories are drawn from
   * the normal distribution that they approach.
   */
  private static double[] drawHeavy(double[] numerators, double[] denominators) {
    boolean[] isHeavy = new boolean[numerators.length];
    Moments light = new Moments(numerators, denominators, isHeavy);
    while (light.markHeavy(numerators, denominators, isHeavy)) {
      light = new Moments(numerators, denominators, isHeavy);
    }
    SplittableRandom random = new SplittableRandom(SEED);
    double[] tops = new double[RESAMPLES];
    double[] bottoms = new double[RESAMPLES];
    light.draw(random, tops, bottoms);
    for (int i = 0; i < isHeavy.length; i++) {
      for (int resample = 0; isHeavy[i] && resample < RESAMPLES; resample++) {
        int times = poisson(random.nextDouble());
        tops[resample] += times * numerators[i];
        bottoms[resample] += times * denominators[i];
      }
    }
    Arrays.setAll(tops, resample -> Math.max(0, tops[resample] / bottoms[resample]));
    return tops;
  }

  /** The value at a quantile of the Poisson distribution with mean 1. */
  private static int poisson(double quantile) {
    int times = 0;
    for (double chance = 1 / Math.E, left = quantile - chance; left > 0 && times < 20; ) {
      chance /= ++times;
      left -= chance;
    }
    return times;
  }

  /**
   * The sums and variances of the light repositories. A residual is a repository's numerator minus
   * the numerator that their common ratio would give it.
   */
  private static final class Moments {
    private double numerator;
    private double denominator;
    private double squaredResiduals;
    private double squaredDenominators;
    private double products;

    Moments(double[] numerators, double[] denominators, boolean[] isHeavy) {
      for (int i = 0; i < isHeavy.length; i++) {
        if (!isHeavy[i]) {
          numerator += numerators[i];
          denominator += denominators[i];
        }
      }
      for (int i = 0; i < isHeavy.length; i++) {
        if (!isHeavy[i]) {
          double residual = numerators[i] - ratio() * denominators[i];
          squaredResiduals += residual * residual;
          squaredDenominators += denominators[i] * denominators[i];
          products += residual * denominators[i];
        }
      }
    }

    double ratio() {
      return denominator == 0 ? 0 : numerator / denominator;
    }

    boolean markHeavy(double[] numerators, double[] denominators, boolean[] isHeavy) {
      boolean found = false;
      for (int i = 0; i < isHeavy.length; i++) {
        double residual = numerators[i] - ratio() * denominators[i];
        if (!isHeavy[i]
            && (residual * residual > HEAVY * squaredResiduals
                || denominators[i] > HEAVY * denominator)) {
          isHeavy[i] = true;
          found = true;
        }
      }
      return found;
    }

    void draw(SplittableRandom random, double[] tops, double[] bottoms) {
      double spread = Math.sqrt(squaredDenominators);
      double shared = spread == 0 ? 0 : products / spread;
      double own = Math.sqrt(Math.max(0, squaredResiduals - shared * shared));
      for (int resample = 0; resample < RESAMPLES; resample++) {
        double first = random.nextGaussian();
        bottoms[resample] = denominator + spread * first;
        tops[resample] = ratio() * bottoms[resample] + shared * first + own * random.nextGaussian();
      }
    }
  }
}
