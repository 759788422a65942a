package org.callablecensus.extractors.tokens;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Fills a {@link TokenBag} while a file is tokenized. What a formatter may change is left out of a
 * literal's hash: its quotes and prefix, the case of a number, the layout of a docstring.
 */
public final class TokenCounter {
  private static final int SPREAD = 0x9E3779B1;
  private static final int NUMBER = 0x2545F491;
  private static final int STRING = 0x68E31DA4;

  /** A hash in the upper half of each, and its uses in the lower. */
  private final LongStream.Builder counted = LongStream.builder();

  private int identifiers;

  /** Counts a name that is no keyword, by any hash that depends on its spelling alone. */
  public void identifier(int hash, int uses) {
    identifiers += uses;
    add(hash, uses);
  }

  public void number(byte[] bytes, int start, int end) {
    int hash = NUMBER;
    for (int at = start; at < end; at++) {
      hash = 31 * hash + (bytes[at] | 0x20);
    }
    add(hash, 1);
  }

  /** Counts a whole string, from its prefix to its closing quote. */
  public void string(byte[] bytes, int start, int end) {
    int quote = start;
    while (bytes[quote] != '"' && bytes[quote] != '\'') {
      quote++;
    }
    if (end - quote < 6 || bytes[quote + 1] != bytes[quote]) {
      text(bytes, quote + 1, end - 1);
      return;
    }
    int hash = STRING;
    for (int at = quote + 3; at < end - 3; at++) {
      hash = (bytes[at] & 0xFF) > ' ' ? 31 * hash + bytes[at] : hash;
    }
    add(hash, 1);
  }

  /** Counts the text between quotes, or between the fields of an f-string. */
  public void text(byte[] bytes, int start, int end) {
    int hash = STRING;
    for (int at = start; at < end; at++) {
      hash = 31 * hash + bytes[at];
    }
    add(hash, 1);
  }

  private void add(int raw, int uses) {
    int hash = raw * SPREAD;
    hash = (hash ^ hash >>> 16) * SPREAD;
    counted.add((long) hash << Integer.SIZE | uses);
  }

  /** Ends the counting. */
  public TokenBag toBag() {
    long[] all = counted.build().toArray();
    Arrays.sort(all);
    int[] hashes = new int[all.length];
    int[] counts = new int[all.length];
    int size = 0;
    for (long token : all) {
      int hash = (int) (token >> Integer.SIZE);
      if (size == 0 || hashes[size - 1] != hash) {
        hashes[size++] = hash;
      }
      counts[size - 1] += (int) token;
    }
    return new TokenBag(identifiers, Arrays.copyOf(hashes, size), Arrays.copyOf(counts, size));
  }
}
