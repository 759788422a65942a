package org.callablecensus.pipeline.storage.parquet;

import java.util.Arrays;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/** A list of levels or dictionary indexes, in Parquet's hybrid of runs and packed bits. */
final class SmallNumbers {
  /** Packed numbers come in groups of this many. */
  private static final int GROUP = 8;

  private int[] numbers = new int[64];
  private int size;

  void add(int number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, size * 2);
    }
    numbers[size++] = number;
  }

  /** Returns the numbers, which have at most {@code width} bits, and starts again. */
  byte[] takeHybrid(int width) {
    Encoder out = new Encoder();
    int unwritten = 0;
    for (int start = 0; start < size; ) {
      int end = start + 1;
      while (end < size && numbers[end] == numbers[start]) {
        end++;
      }
      if (end - start < GROUP) {
        start += GROUP;
      } else {
        packedRun(unwritten, start, width, out);
        out.number((long) (end - start) << 1).fixed(numbers[start], (width + 7) / 8);
        start = end;
        unwritten = end;
      }
    }
    packedRun(unwritten, size, width, out);
    size = 0;
    return out.take();
  }

  /** Returns the numbers as one bit each, and starts again. */
  byte[] takeBits() {
    Encoder out = new Encoder();
    pack(0, size, 1, out);
    size = 0;
    return out.take();
  }

  private void packedRun(int from, int to, int width, Encoder out) {
    if (from < to) {
      out.number((long) ((to - from + GROUP - 1) / GROUP) << 1 | 1);
      pack(from, to, width, out);
    }
  }

  /** Fills the last group with zeros. */
  private void pack(int from, int to, int width, Encoder out) {
    long bits = 0;
    int count = 0;
    for (int i = from; i < to || (i - from) % GROUP != 0; i++) {
      bits |= (i < to ? (long) numbers[i] : 0) << count;
      count += width;
      if (count >= Integer.SIZE) {
        out.fixed(bits, Integer.BYTES);
        bits >>>= Integer.SIZE;
        count -= Integer.SIZE;
      }
    }
    out.fixed(bits, count / 8);
  }
}
