package org.callablecensus.pipeline.storage.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote, by the methods of the same names. */
public final class Decoder {
  private final byte[] bytes;
  private int at;

  public Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  public boolean hasMore() {
    return at < bytes.length;
  }

  public long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A number that fits an int. */
  public int count() {
    return (int) number();
  }

  public @Nullable Long optionalNumber() {
    long value = number();
    return value == 0 ? null : value - 1;
  }

  public long fixed(int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (bytes[at++] & 0xffL) << (8 * i);
    }
    return value;
  }

  public boolean flag() {
    return number() != 0;
  }

  public @Nullable Boolean optionalFlag() {
    long value = number();
    return value == 0 ? null : value == 2;
  }

  public String text() {
    return text(UTF_8);
  }

  public String text(Charset charset) {
    int length = count();
    at += length;
    return new String(bytes, at - length, length, charset);
  }

  public @Nullable String optionalText() {
    return flag() ? text() : null;
  }

  public byte[] bytes() {
    int length = count();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }
}
