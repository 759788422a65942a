package org.callablecensus.reports.text;

import java.util.Locale;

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

  /** Rounding never turns some into none, nor most into all. */
  public static String percent(double share) {
    long tenths = Math.round(share * 1000);
    if (tenths == 0 && share > 0) {
      return "<0.1%";
    }
    return tenths == 1000 && share < 1 ? ">99.9%" : points(share) + "%";
  }

  /** A share in percentage points, to one decimal. */
  public static String points(double share) {
    long tenths = Math.round(share * 1000);
    return tenths / 10 + "." + tenths % 10;
  }

  public static String hundredths(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10;
  }
}
