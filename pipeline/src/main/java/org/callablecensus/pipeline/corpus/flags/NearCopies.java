package org.callablecensus.pipeline.corpus.flags;

import java.util.Arrays;
import org.callablecensus.extractors.tokens.TokenBag;

/**
 * Tells near copies by the rule of Allamanis (2019), "The Adverse Effects of Code Duplication in
 * Machine Learning Models of Code": both files have 20 identifiers or more, and the Jaccard
 * similarity of their identifiers and literals is at least 0.8 as sets and 0.7 as multisets.
 *
 * <p>Only files that share one of their {@link #keys} need be compared. A key stands for the 5
 * tokens that come first in one of 20 random orders. Two files with i tokens in common, of u in
 * all, share a given key with probability C(i,5) / C(u,5), which is near their similarity to the
 * fifth power. So a pair at exactly 0.8 is missed less than once in 1,000 from 30 different tokens
 * up, and once in 100 at 10. A pair at 0.9 is missed less than once in a million, and one with the
 * same tokens never. Unrelated files, at 0.1, share a key about once in 5,000.
 */
public final class NearCopies {
  private static final int MIN_IDENTIFIERS = 20;
  private static final int ORDERS = 20;
  private static final int TOKENS_IN_A_KEY = 5;

  /** Under this many different tokens, near copies differ by one token at most. */
  private static final int FEW_TOKENS = 10;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private NearCopies() {}

  /** The keys under which to look for a file's near copies; none if it is too small to have any. */
  public static long[] keys(TokenBag bag) {
    if (bag.identifiers() < MIN_IDENTIFIERS) {
      return new long[0];
    }
    int[] hashes = new int[bag.size()];
    Arrays.setAll(hashes, bag::hash);
    long[] keys = new long[ORDERS + (hashes.length < FEW_TOKENS ? hashes.length + 1 : 0)];
    for (int order = 0; order < ORDERS; order++) {
      keys[order] = firstTokens(hashes, mix(order + 1));
    }
    // Such a file also has a key for all of its tokens, and for all but each one, so none is lost.
    for (int leftOut = 0; ORDERS + leftOut < keys.length; leftOut++) {
      long key = 0;
      for (int i = 0; i < hashes.length; i++) {
        key = i == leftOut ? key : mix(key + hashes[i]);
      }
      keys[ORDERS + leftOut] = key;
    }
    return keys;
  }

  private static long firstTokens(int[] hashes, long order) {
    int multiplier = (int) order | 1;
    int offset = (int) (order >>> Integer.SIZE);
    int[] first = new int[TOKENS_IN_A_KEY];
    Arrays.fill(first, Integer.MAX_VALUE);
    int last = Integer.MAX_VALUE;
    for (int hash : hashes) {
      int rank = (hash ^ offset) * multiplier;
      if (rank < last) {
        int at = TOKENS_IN_A_KEY - 1;
        for (; at > 0 && first[at - 1] > rank; at--) {
          first[at] = first[at - 1];
        }
        first[at] = rank;
        last = first[TOKENS_IN_A_KEY - 1];
      }
    }
    long key = order;
    for (int rank : first) {
      key = mix(key + rank);
    }
    return key;
  }

  private static long mix(long value) {
    long mixed = value * GOLDEN;
    mixed = (mixed ^ mixed >>> 32) * GOLDEN;
    return mixed ^ mixed >>> 29;
  }

  /**
   * Whether bags of these {@link TokenBag#size sizes} could be alike, which spares loading them.
   */
  public static boolean sizesAllow(int size, int otherSize) {
    return 5L * Math.min(size, otherSize) >= 4L * Math.max(size, otherSize);
  }

  /** The exact test. It gives up as soon as too many tokens differ. */
  public static boolean areAlike(TokenBag a, TokenBag b) {
    if (Math.min(a.identifiers(), b.identifiers()) < MIN_IDENTIFIERS
        || !sizesAllow(a.size(), b.size())) {
      return false;
    }
    // With i in common and d in one alone, i / (i + d) >= 0.8 is 9d <= 2i + d, the sum of sizes.
    int mayDiffer = (a.size() + b.size()) / 9;
    long common = 0;
    long all = 0;
    for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
      int order = i == a.size() ? 1 : j == b.size() ? -1 : Integer.compare(a.hash(i), b.hash(j));
      if (order != 0 && --mayDiffer < 0) {
        return false;
      }
      int inA = order <= 0 ? a.count(i++) : 0;
      int inB = order >= 0 ? b.count(j++) : 0;
      common += Math.min(inA, inB);
      all += Math.max(inA, inB);
    }
    return 10 * common >= 7 * all;
  }
}
