package org.callablecensus.reports.dashboard;

/**
 * Writes the counts of a repository's snapshots in few characters, as data.js reads them. Each list
 * is its difference from the one before, which is mostly small numbers and zeros.
 *
 * <p>A difference of 1, -1, 2, -2 is the number 1, 2, 3, 4. A 0 is followed by how many zeros it
 * stands for, and those at the end are left off. A number is written in base 32, lowest digit
 * first, with 32 added to each digit but the last.
 */
final class PackedCounts {
  private static final String DIGITS =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";

  private String repository = "";
  private long[] previous = {};

  /** Takes the snapshots of each repository together, oldest first. */
  String next(String ofRepository, long[] counts) {
    long[] base = ofRepository.equals(repository) ? previous : new long[counts.length];
    repository = ofRepository;
    previous = counts;
    StringBuilder text = new StringBuilder();
    int zeros = 0;
    for (int i = 0; i < counts.length; i++) {
      long difference = counts[i] - base[i];
      if (difference == 0) {
        zeros++;
        continue;
      }
      if (zeros > 0) {
        append(text, 0);
        append(text, zeros);
        zeros = 0;
      }
      append(text, difference > 0 ? 2 * difference - 1 : -2 * difference);
    }
    return text.toString();
  }

  private static void append(StringBuilder text, long number) {
    long rest = number;
    for (; rest >= 32; rest /= 32) {
      text.append(DIGITS.charAt(32 + (int) (rest % 32)));
    }
    text.append(DIGITS.charAt((int) rest));
  }
}
