package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.tree.Place;

/** Reads what {@link Output} wrote. */
final class Input {
  private final byte[] bytes;
  private final String[] strings;
  private int at;

  Input(byte[] bytes) {
    this.bytes = bytes;
    skipSection();
    strings = new String[number()];
    for (int i = 0; i < strings.length; i++) {
      int length = number();
      strings[i] = new String(bytes, at, length, UTF_8);
      at += length;
    }
    at = Integer.BYTES;
  }

  int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = bytes[at++];
      value |= (b & 0x7F) << shift;
      if (b >= 0) {
        return value;
      }
    }
  }

  boolean flag() {
    return bytes[at++] != 0;
  }

  String string() {
    return strings[number()];
  }

  Place place() {
    return new Place(number(), number());
  }

  <T> List<T> list(Supplier<T> item) {
    int size = number();
    if (size < 2) {
      return size == 0 ? List.of() : List.of(item.get());
    }
    List<T> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(item.get());
    }
    return items;
  }

  /** Skips a section, and returns where its content starts. */
  int skipSection() {
    int content = at + Integer.BYTES;
    at = ByteBuffer.wrap(bytes).getInt(at);
    return content;
  }

  void seek(int offset) {
    at = offset;
  }
}
