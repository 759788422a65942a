package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Writes variable-length numbers, lists, tables, and strings that are each stored once. */
public final class Output {
  private final Excerpts excerpts;
  private final List<String> strings = new ArrayList<>();

  /** A hash table of the strings, and their indexes at the same places. */
  private @Nullable String[] keys;

  private int[] indexes;
  private byte[] bytes;
  private int length;
  private boolean ascii = true;

  public Output() {
    this(new Excerpts(new byte[0], 0, 0));
  }

  Output(Excerpts excerpts) {
    this.excerpts = excerpts;
    this.keys = new String[Integer.highestOneBit(Math.min(128 + excerpts.length / 4, 4096))];
    this.indexes = new int[keys.length];
    this.bytes = new byte[2048 + 2 * excerpts.length];
    openSection();
  }

  public void number(int value) {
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

  public void flag(boolean value) {
    number(value ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // Facts are only ever read by the build that wrote them.
  public void choice(Enum<?> value) {
    number(value.ordinal());
  }

  public void string(String value) {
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
  public <L extends List<?>> L sized(L items) {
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

  /**
   * Writes entries and then where each starts and the last ends, so that a reader can go to any
   * one.
   */
  <T> void table(LazyTable<T> entries, Consumer<T> entry) {
    int section = openSection();
    int[] starts = new int[entries.size() + 1];
    starts[0] = length;
    for (int i = 1; i < starts.length; i++) {
      entry.accept(entries.get(i - 1));
      starts[i] = length;
    }
    closeSection(section);
    number(entries.size());
    reserve(Integer.BYTES * starts.length);
    for (int start : starts) {
      putOffset(length, start);
      length += Integer.BYTES;
    }
  }

  /** Starts a part that a reader may skip. */
  int openSection() {
    reserve(Integer.BYTES);
    length += Integer.BYTES;
    return length - Integer.BYTES;
  }

  void closeSection(int start) {
    putOffset(start, length);
  }

  private void putOffset(int at, int offset) {
    bytes[at] = (byte) (offset >>> 24);
    bytes[at + 1] = (byte) (offset >>> 16);
    bytes[at + 2] = (byte) (offset >>> 8);
    bytes[at + 3] = (byte) offset;
  }

  /**
   * All that was written, as a section; then a table of the strings, whether they are ASCII, and
   * the excerpts.
   */
  public byte[] finish() {
    closeSection(0);
    table(LazyTable.of(strings), this::text);
    flag(ascii);
    byte[] all = Arrays.copyOf(bytes, length + excerpts.length);
    System.arraycopy(excerpts.bytes, excerpts.start, all, length, excerpts.length);
    return all;
  }

  private void text(String value) {
    byte[] text = value.getBytes(UTF_8);
    reserve(text.length);
    System.arraycopy(text, 0, bytes, length, text.length);
    length += text.length;
    ascii &= text.length == value.length();
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length * 2));
    }
  }
}
