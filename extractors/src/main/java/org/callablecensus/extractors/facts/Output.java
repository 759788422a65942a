package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.tree.Place;

/** Writes variable-length numbers, lists, and strings that are each stored once. */
final class Output {
  private final Map<String, Integer> strings = new HashMap<>(256);
  private final List<String> stringsInOrder = new ArrayList<>();
  private byte[] bytes = new byte[4096];
  private int length = Integer.BYTES;

  void number(int value) {
    reserve(5);
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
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
      stringsInOrder.add(value);
    }
    number(index);
  }

  void place(Place place) {
    number(place.line());
    number(place.col());
  }

  /** Writes the size of a list, whose items the caller must write next. */
  <T> List<T> sized(List<T> items) {
    number(items.size());
    return items;
  }

  void strings(List<String> values) {
    for (String value : sized(values)) {
      string(value);
    }
  }

  void numbers(List<Integer> values) {
    for (int value : sized(values)) {
      number(value);
    }
  }

  /** Starts a part that a reader may skip. */
  int openSection() {
    reserve(Integer.BYTES);
    length += Integer.BYTES;
    return length - Integer.BYTES;
  }

  void closeSection(int start) {
    ByteBuffer.wrap(bytes).putInt(start, length);
  }

  /** All that was written, as a section, and then the strings. */
  byte[] finish() {
    closeSection(0);
    for (String value : sized(stringsInOrder)) {
      byte[] text = value.getBytes(UTF_8);
      number(text.length);
      reserve(text.length);
      System.arraycopy(text, 0, bytes, length, text.length);
      length += text.length;
    }
    return Arrays.copyOf(bytes, length);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length * 2));
    }
  }
}
