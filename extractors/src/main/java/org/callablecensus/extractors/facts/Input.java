package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Output} wrote. */
final class Input {
  final Excerpts excerpts;
  private final byte[] bytes;
  private final ByteBuffer offsets;
  private final List<String> strings;
  private int at;

  Input(byte[] bytes) {
    this.bytes = bytes;
    this.offsets = ByteBuffer.wrap(bytes);
    int first = skipSection();
    strings = table(Input::text);
    excerpts = new Excerpts(bytes, at, bytes.length - at);
    at = first;
  }

  int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A number that may be -1. */
  int index() {
    return number() - 1;
  }

  boolean flag() {
    return number() != 0;
  }

  String string() {
    return strings.get(number());
  }

  private String text() {
    int length = number();
    return new String(bytes, at, length, UTF_8);
  }

  Place place() {
    return new Place(number(), number());
  }

  <T> @Nullable T optional(Function<Input, T> value) {
    return flag() ? value.apply(this) : null;
  }

  <T> List<T> list(Function<Input, T> item) {
    int size = number();
    if (size == 0) {
      return List.of();
    }
    List<T> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(item.apply(this));
    }
    return items;
  }

  <T> List<T> table(Function<Input, T> entry) {
    skipSection();
    int size = number();
    int starts = at;
    at += Integer.BYTES * size;
    return new LazyList<>(
        size, index -> readAt(offsets.getInt(starts + Integer.BYTES * index), entry));
  }

  /** Reads something elsewhere, and comes back. */
  <T> T readAt(int offset, Function<Input, T> value) {
    int before = at;
    at = offset;
    T found = value.apply(this);
    at = before;
    return found;
  }

  /** Skips a section, and returns where its content starts. */
  int skipSection() {
    int content = at + Integer.BYTES;
    at = offsets.getInt(at);
    return content;
  }
}
