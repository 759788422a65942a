package org.callablecensus.reports.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  @Test
  void intervalOfTheMeanAgreesWithTheNormalApproximation() {
    long[] numerators = LongStream.range(0, 100).toArray();
    Interval interval = new Estimate(numerators, filled(100, 100)).mean().interval();
    double standardError = Math.sqrt((100 * 100 - 1) / 12.0) / 100 / Math.sqrt(100);
    assertThat(interval.low()).isCloseTo(0.495 - 1.96 * standardError, within(0.005));
    assertThat(interval.high()).isCloseTo(0.495 + 1.96 * standardError, within(0.005));
  }

  @Test
  void intervalCoversTheTruthAboutAsOftenAsItClaims() {
    Random random = new Random(1);
    int covered = 0;
    for (int trial = 0; trial < 200; trial++) {
      long[] numerators = random.longs(30, 0, 101).toArray();
      Interval interval = new Estimate(numerators, filled(30, 100)).pooled().interval();
      covered += interval.low() <= 0.5 && 0.5 <= interval.high() ? 1 : 0;
    }
    assertThat(covered).isBetween(180, 197);
  }

  @Test
  void oneLargeRepositoryWidensThePooledIntervalOnly() {
    long[] numerators = filled(12, 1);
    long[] denominators = filled(12, 10);
    numerators[0] = 9000;
    denominators[0] = 10000;
    Estimate estimate = new Estimate(numerators, denominators);
    assertThat(estimate.pooled().plain()).isEqualTo("89.1% (9,011/10,110), 95% interval 10.0–89.8");
    assertThat(estimate.mean().plain()).isEqualTo("16.7% (12 repos), 95% interval 10.0–30.0");
  }

  /** Sizes have a heavy tail, and in the rarest case few repositories have any such row. */
  @ParameterizedTest
  @CsvSource({"150, 0.5", "400, 0.01", "1000, 0.9", "1000, 0.003"})
  void manyRepositoriesGetTheIntervalThatDrawingAllWouldGive(int size, double chance) {
    Random random = new Random(size);
    long[] numerators = new long[size];
    long[] denominators = new long[size];
    for (int i = 0; i < size; i++) {
      denominators[i] = (long) (10 / Math.pow(random.nextDouble(), 0.9));
      numerators[i] = random.nextDouble() < chance ? 1 + random.nextLong(denominators[i]) : 0;
    }
    double[] drawn = new double[10_000];
    for (int resample = 0; resample < drawn.length; resample++) {
      long[] sums = new long[2];
      for (int draw = 0; draw < size; draw++) {
        int i = random.nextInt(size);
        sums[0] += numerators[i];
        sums[1] += denominators[i];
      }
      drawn[resample] = (double) sums[0] / (double) sums[1];
    }
    Arrays.sort(drawn);
    Interval interval = new Estimate(numerators, denominators).pooled().interval();
    assertThat(interval.low()).isBetween(drawn[150], drawn[350]);
    assertThat(interval.high()).isBetween(drawn[9650], drawn[9850]);
  }

  @Test
  void noIntervalForFewRepositoriesOrOnesThatAllAgree() {
    assertThat(new Estimate(LongStream.range(0, 9).toArray(), filled(9, 10)).mean().interval())
        .isNull();
    assertThat(new Estimate(filled(20, 0), filled(20, 10)).pooled().interval()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.0%",
    "0.0004, <0.1%",
    "0.0125, 1.3%",
    "0.9996, >99.9%",
    "1, 100.0%",
    "2.5, 250.0%"
  })
  void roundingNeverHidesTheLastRows(double share, String text) {
    assertThat(Numbers.percent(share)).isEqualTo(text);
  }

  private static long[] filled(int size, long value) {
    return LongStream.generate(() -> value).limit(size).toArray();
  }
}
