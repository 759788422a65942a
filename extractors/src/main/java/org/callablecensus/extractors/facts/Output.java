package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Writes variable-length numbers, lists, tables, and strings that are each stored once. */
final class Output {
  private final Map<String, Integer> strings = new LinkedHashMap<>(512);
  private byte[] bytes = new byte[4096];
  private int length;

  Output() {
    openSection();
  }

  void number(int value) {
    if (value < 0x80 && length < bytes.length) {
      bytes[length++] = (byte) value;
    } else {
      longNumber(value);
    }
  }

  private void longNumber(int value) {
    reserve(5);
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  void numbers(int first, int second) {
    number(first);
    number(second);
  }

  /** A number that may be -1. */
  void index(int value) {
    number(value + 1);
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // Facts are only ever read by the build that wrote them.
  void choice(Enum<?> value) {
    number(value.ordinal());
  }

  void string(String value) {
    Integer index = strings.get(value);
    if (index == null) {
      index = strings.size();
      strings.put(value, index);
    }
    number(index);
  }

  void place(Place place) {
    numbers(place.line(), place.col());
  }

  <T> void optional(@Nullable T value, BiConsumer<Output, T> writer) {
    flag(value != null);
    if (value != null) {
      writer.accept(this, value);
    }
  }

  <T> void list(List<T> items, BiConsumer<Output, T> writer) {
    int size = items.size();
    number(size);
    for (int i = 0; i < size; i++) {
      writer.accept(this, items.get(i));
    }
  }

  void strings(List<String> values) {
    list(values, Output::string);
  }

  void numbers(List<Integer> values) {
    list(values, Output::number);
  }

  /** Writes entries and then where each starts, so that a reader can go to any one. */
  <T> void table(Collection<T> entries, BiConsumer<Output, T> writer) {
    int section = openSection();
    ByteBuffer starts = ByteBuffer.allocate(Integer.BYTES * entries.size());
    for (T entry : entries) {
      starts.putInt(length);
      writer.accept(this, entry);
    }
    closeSection(section);
    number(entries.size());
    raw(starts.array());
  }

  /** Starts a part that a reader may skip. */
  int openSection() {
    raw(new byte[Integer.BYTES]);
    return length - Integer.BYTES;
  }

  void closeSection(int start) {
    ByteBuffer.wrap(bytes).putInt(start, length);
  }

  /** All that was written, as a section; then a table of the strings, and the excerpts. */
  byte[] finish(Excerpts excerpts) {
    closeSection(0);
    table(strings.keySet(), Output::text);
    byte[] all = Arrays.copyOf(bytes, length + excerpts.length);
    System.arraycopy(excerpts.bytes, excerpts.start, all, length, excerpts.length);
    return all;
  }

  private void text(String value) {
    byte[] text = value.getBytes(UTF_8);
    number(text.length);
    raw(text);
  }

  private void raw(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, length, more.length);
    length += more.length;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length * 2));
    }
  }
}
