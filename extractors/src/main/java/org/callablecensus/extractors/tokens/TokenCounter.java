package org.callablecensus.extractors.tokens;

/**
 * Fills a {@link TokenBag} while a file is tokenized. What a formatter may change is left out of a
 * literal's hash: its quotes and prefix, the case of a number, the layout of a docstring.
 */
public final class TokenCounter {
  private static final int SPREAD = 0x9E3779B1;
  private static final int NUMBER = 0x2545F491;
  private static final int STRING = 0x68E31DA4;

  /** Pairs of a hash and its count. A hash's top bits give its place, so they are nearly sorted. */
  private int[] table;

  private int shift;
  private int size;
  private int identifiers;

  public TokenCounter(int sourceLength) {
    int slots = Integer.highestOneBit(Math.min(sourceLength / 16 + 64, 4096));
    table = new int[2 * slots];
    shift = Integer.numberOfLeadingZeros(slots) + 1;
  }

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
      // Without a branch, which would be mispredicted at every word of a docstring.
      byte b = bytes[at];
      int kept = (' ' - (b & 0xFF)) >> 31;
      hash = hash * (1 + (30 & kept)) + (b & kept);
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
    int at = find(hash);
    table[at + 1] += uses;
    if (table[at + 1] == uses) {
      table[at] = hash;
      if (++size * 4 > table.length) {
        grow();
      }
    }
  }

  private int find(int hash) {
    int[] pairs = table;
    int at = (hash ^ Integer.MIN_VALUE) >>> shift << 1;
    while (pairs[at] != hash && pairs[at + 1] != 0) {
      at = (at + 2) & (pairs.length - 1);
    }
    return at;
  }

  private void grow() {
    int[] old = table;
    table = new int[old.length * 2];
    shift--;
    for (int from = 0; from < old.length; from += 2) {
      if (old[from + 1] != 0) {
        int at = find(old[from]);
        table[at] = old[from];
        table[at + 1] = old[from + 1];
      }
    }
  }

  /** What has been counted so far. */
  public TokenBag toBag() {
    int[] hashes = new int[size];
    int[] counts = new int[size];
    int sorted = 0;
    for (int from = 0; from < table.length; from += 2) {
      if (table[from + 1] != 0) {
        int at = sorted++;
        for (; at > 0 && hashes[at - 1] > table[from]; at--) {
          hashes[at] = hashes[at - 1];
          counts[at] = counts[at - 1];
        }
        hashes[at] = table[from];
        counts[at] = table[from + 1];
      }
    }
    return new TokenBag(identifiers, hashes, counts);
  }
}
