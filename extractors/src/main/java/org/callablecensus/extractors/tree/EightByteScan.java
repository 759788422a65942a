package org.callablecensus.extractors.tree;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Searches padded text eight bytes at a time. A test of eight bytes gives <i>marks</i>: the top bit
 * of each byte that passes. Scanning byte by byte, with a HashMap for names, would make the
 * benchmark 6% slower.
 */
public final class EightByteScan {
  /** The NULs that must follow a text, so that a word can be read a little beyond its end. */
  static final int PADDING = 2 * Long.BYTES;

  private static final long ONES = 0x0101010101010101L;
  private static final long TOP = ONES << 7;
  private static final long LOW = 0x7F * ONES;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private EightByteScan() {}

  /** The eight bytes from an offset on, the first of them lowest. */
  public static long at(byte[] text, int offset) {
    return (long) LONGS.get(text, offset);
  }

  /** How many bytes come before the first mark. */
  public static int before(long marks) {
    return (int) ((((marks & -marks) >>> 7) * 0x0001020304050607L) >>> 56);
  }

  /** Marks the bytes that can be no part of a name. */
  public static long endsOfName(long word) {
    long low = word & LOW;
    long small = low | (0x20 * ONES);
    long letters = (small + (0x80 - 'a') * ONES) & ~(small + (0x7F - 'z') * ONES);
    long digits = (low + (0x80 - '0') * ONES) & ~(low + (0x7F - '9') * ONES);
    return ((low ^ ('_' * ONES)) + LOW) & ~(letters | digits | word) & TOP;
  }

  /** The offset of the next control character, or byte that is not ASCII. */
  public static int skipPrintable(byte[] text, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = at(text, at);
      long marks = ((word - ' ' * ONES) | word) & TOP;
      if (marks != 0) {
        return at + before(marks);
      }
    }
  }

  /** The offset of the next of two ASCII characters, or of a byte that is below a limit. */
  public static int find(byte[] text, int from, int one, int other, int limit) {
    long ones = one * ONES;
    long others = other * ONES;
    long limits = limit * ONES;
    for (int at = from; ; at += Long.BYTES) {
      long word = at(text, at);
      // A borrow can leave a false mark, but only after a true one.
      long marks =
          (((word ^ ones) - ONES) | ((word ^ others) - ONES) | (word - limits)) & ~word & TOP;
      if (marks != 0) {
        return at + before(marks);
      }
    }
  }
}
