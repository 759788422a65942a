package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Writes variable-length numbers, lists, tables, and strings that are each stored once. */
final class Output {
  private final Excerpts excerpts;
  private final List<String> strings = new ArrayList<>();

  /** A hash table of the strings, and their indexes at the same places. */
  private @Nullable String[] keys = new String[512];

  private int[] indexes = new int[keys.length];
  private byte[] bytes;
  private int length;

  Output(Excerpts excerpts) {
    this.excerpts = excerpts;
    this.bytes = new byte[1024 + excerpts.length];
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
    int slot = slotOf(value);
    number(keys[slot] == null ? add(value, slot) : indexes[slot]);
  }

  private int add(String value, int slot) {
    int index = strings.size();
    strings.add(value);
    keys[slot] = value;
    indexes[slot] = index;
    if (index * 2 > keys.length) {
      keys = new String[keys.length * 4];
      indexes = new int[keys.length];
      for (int i = 0; i <= index; i++) {
        int moved = slotOf(strings.get(i));
        keys[moved] = strings.get(i);
        indexes[moved] = i;
      }
    }
    return index;
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut: a file has one string for each name.
  private int slotOf(String value) {
    int mask = keys.length - 1;
    int slot = ((value.hashCode() * 0x9E3779B1) >>> 8) & mask;
    for (String key; (key = keys[slot]) != null && key != value && !key.equals(value); ) {
      slot = (slot + 1) & mask;
    }
    return slot;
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
    int size = values.size();
    number(size);
    for (int i = 0; i < size; i++) {
      string(values.get(i));
    }
  }

  void numbers(List<Integer> values) {
    int size = values.size();
    number(size);
    for (int i = 0; i < size; i++) {
      number(values.get(i));
    }
  }

  /** Writes entries and then their sizes, so that a reader can go to any one. */
  <T> void table(List<T> entries, Consumer<T> entry) {
    int[] sizes = entries(entries, entry);
    int section = openSection();
    sizes(sizes);
    closeSection(section);
  }

  private <T> int[] entries(List<T> entries, Consumer<T> entry) {
    int section = openSection();
    int[] sizes = new int[entries.size()];
    for (int i = 0; i < sizes.length; i++) {
      int start = length;
      entry.accept(entries.get(i));
      sizes[i] = length - start;
    }
    closeSection(section);
    return sizes;
  }

  private void sizes(int[] sizes) {
    number(sizes.length);
    for (int size : sizes) {
      number(size);
    }
  }

  /** Starts a part that a reader may skip. */
  int openSection() {
    reserve(Integer.BYTES);
    length += Integer.BYTES;
    return length - Integer.BYTES;
  }

  void closeSection(int start) {
    for (int i = 0; i < Integer.BYTES; i++) {
      bytes[start + i] = (byte) (length >>> (Byte.SIZE * (Integer.BYTES - 1 - i)));
    }
  }

  /** All that was written, as a section; then the strings, their sizes, and the excerpts. */
  byte[] finish() {
    closeSection(0);
    sizes(entries(strings, this::text));
    byte[] all = Arrays.copyOf(bytes, length + excerpts.length);
    System.arraycopy(excerpts.bytes, excerpts.start, all, length, excerpts.length);
    return all;
  }

  private void text(String value) {
    byte[] text = value.getBytes(UTF_8);
    reserve(text.length);
    System.arraycopy(text, 0, bytes, length, text.length);
    length += text.length;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length * 2));
    }
  }
}
