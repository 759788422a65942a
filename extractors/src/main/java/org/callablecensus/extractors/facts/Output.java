package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Writes variable-length numbers, lists, tables, and strings that are each stored once. */
final class Output {
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private byte[] bytes = new byte[4096];
  private int length;

  Output() {
    openSection();
  }

  void number(int value) {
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
    Integer known = strings.putIfAbsent(value, strings.size());
    number(known != null ? known : strings.size() - 1);
  }

  void place(Place place) {
    numbers(place.line(), place.col());
  }

  <T> void optional(@Nullable T value, Consumer<T> writer) {
    flag(value != null);
    if (value != null) {
      writer.accept(value);
    }
  }

  /** Writes the size of a list, whose items the caller must write next. */
  <T> List<T> sized(List<T> items) {
    number(items.size());
    return items;
  }

  void strings(List<String> values) {
    sized(values).forEach(this::string);
  }

  void numbers(List<Integer> values) {
    sized(values).forEach(this::number);
  }

  /** Writes entries and then where each starts, so that a reader can go to any one. */
  <T> void table(Collection<T> entries, Consumer<T> writer) {
    int section = openSection();
    ByteBuffer starts = ByteBuffer.allocate(Integer.BYTES * entries.size());
    for (T entry : entries) {
      starts.putInt(length);
      writer.accept(entry);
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
    table(strings.keySet(), this::text);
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
