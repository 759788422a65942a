package org.callablecensus.extractors.tokens;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** How often a file has each identifier and literal, each known by a 32-bit hash. Immutable. */
public final class TokenBag {
  public static final TokenBag EMPTY = new TokenBag(0, new int[0], new int[0]);

  /** In the binary form a count takes one byte, or this byte and four more. */
  private static final int LARGE = 0xFF;

  private final int identifiers;
  private final int[] hashes;
  private final int[] counts;

  TokenBag(int identifiers, int[] hashes, int[] counts) {
    this.identifiers = identifiers;
    this.hashes = hashes;
    this.counts = counts;
  }

  /** How many of the file's tokens are identifiers, repeats included. */
  public int identifiers() {
    return identifiers;
  }

  /** How many different identifiers and literals it has. */
  public int size() {
    return hashes.length;
  }

  /** Hashes ascend with their index, and are spread evenly over all ints. */
  public int hash(int index) {
    return hashes[index];
  }

  public int count(int index) {
    return counts[index];
  }

  /** A hash that equal bags share. Two different bags share it by a chance of one in 2^64. */
  public long fingerprint() {
    long hash = identifiers;
    for (int i = 0; i < hashes.length; i++) {
      hash =
          (hash
                  ^ (hash >>> 29)
                  ^ ((long) counts[i] << Integer.SIZE)
                  ^ Integer.toUnsignedLong(hashes[i]))
              * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  /** About five bytes for each different token. */
  public byte[] encode() {
    int large = 0;
    for (int count : counts) {
      large += count >= LARGE ? 1 : 0;
    }
    int start = Integer.BYTES * (2 + hashes.length);
    byte[] encoded = new byte[start + counts.length + Integer.BYTES * large];
    ByteBuffer out = ByteBuffer.wrap(encoded);
    out.asIntBuffer().put(identifiers).put(hashes.length).put(hashes);
    int at = start;
    for (int count : counts) {
      encoded[at++] = (byte) Math.min(count, LARGE);
      if (count >= LARGE) {
        out.putInt(at, count);
        at += Integer.BYTES;
      }
    }
    return encoded;
  }

  /** Reads what {@link #encode} wrote at an offset. */
  public static TokenBag decode(byte[] encoded, int offset) {
    ByteBuffer in = ByteBuffer.wrap(encoded).position(offset);
    int identifiers = in.getInt();
    int[] hashes = new int[in.getInt()];
    in.asIntBuffer().get(hashes);
    int[] counts = new int[hashes.length];
    int at = in.position() + Integer.BYTES * hashes.length;
    for (int i = 0; i < counts.length; i++) {
      counts[i] = encoded[at++] & LARGE;
      if (counts[i] == LARGE) {
        counts[i] = in.getInt(at);
        at += Integer.BYTES;
      }
    }
    return new TokenBag(identifiers, hashes, counts);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TokenBag bag
        && identifiers == bag.identifiers
        && Arrays.equals(hashes, bag.hashes)
        && Arrays.equals(counts, bag.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(hashes);
  }
}
