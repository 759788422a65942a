package org.callablecensus.reports.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Numbers as every output writes them, in any locale. The dashboard's format.js does the same. */
public final class Numbers {
  private Numbers() {}

  public static String count(long n) {
    return String.format(Locale.ROOT, "%,d", n);
  }

  /** A count with its noun, such as "1 file" or "1,200 files". */
  public static String count(long n, String one, String many) {
    return count(n) + " " + (n == 1 ? one : many);
  }

  public static String percent(double share) {
    return percent(share, tenths(share));
  }

  /** A share that is already rounded. Rounding never turns some into none, nor most into all. */
  public static String percent(double share, long tenths) {
    if (tenths == 0 && share > 0) {
      return "<0.1%";
    }
    return tenths == 1000 && share < 1 ? ">99.9%" : decimal(tenths) + "%";
  }

  /** A share in percentage points, to one decimal. */
  public static String points(double share) {
    return decimal(tenths(share));
  }

  /** A share in tenths of a percent. */
  public static long tenths(double share) {
    return Math.round(share * 1000);
  }

  /**
   * The parts of a total in tenths of a percent, so that they add up to 1,000. Each is rounded
   * down, and then those that lost most are rounded up, the earlier of equal ones first.
   */
  public static long[] tenthsOfWhole(long[] parts, long total) {
    long[] tenths = Arrays.stream(parts).map(part -> 1000 * part / total).toArray();
    long missing =
        tenths((double) Arrays.stream(parts).sum() / total) - Arrays.stream(tenths).sum();
    IntStream.range(0, parts.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -(1000 * parts[i] % total)))
        .limit(missing)
        .forEach(i -> tenths[i]++);
    return tenths;
  }

  private static String decimal(long tenths) {
    return tenths / 10 + "." + tenths % 10;
  }

  public static String hundredths(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10;
  }
}
