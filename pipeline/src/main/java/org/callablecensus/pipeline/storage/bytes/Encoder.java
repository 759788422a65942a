package org.callablecensus.pipeline.storage.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing array of bytes. {@link Decoder} reads what it writes. */
public final class Encoder {
  private byte[] bytes = new byte[256];
  private int size;

  /** Seven bits to a byte, the lowest first, as Parquet has it too. Negative numbers take ten. */
  public Encoder number(long value) {
    makeRoom(10);
    long rest = value;
    while ((rest & ~0x7fL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** A number that may be absent, and is never -1. */
  public Encoder optionalNumber(@Nullable Number value) {
    return number(value == null ? 0 : value.longValue() + 1);
  }

  /** The lowest {@code count} bytes of a number, the lowest first. */
  public Encoder fixed(long value, int count) {
    makeRoom(count);
    for (int i = 0; i < count; i++) {
      bytes[size++] = (byte) (value >>> (8 * i));
    }
    return this;
  }

  public Encoder flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public Encoder optionalFlag(@Nullable Boolean value) {
    return number(value == null ? 0 : value ? 2 : 1);
  }

  public Encoder text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  public Encoder optionalText(@Nullable String value) {
    return value == null ? flag(false) : flag(true).text(value);
  }

  /** Bytes after their number. */
  public Encoder bytes(byte[] value) {
    return number(value.length).raw(value);
  }

  public Encoder raw(byte[] value) {
    makeRoom(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  public int size() {
    return size;
  }

  /** Returns the bytes, and starts again. */
  public byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    size = 0;
    return taken;
  }

  private void makeRoom(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), bytes.length * 2));
    }
  }
}
