package org.callablecensus.extractors.facts;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.Words;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Output} wrote. */
public final class Input {
  private final byte[] bytes;

  /** Where the offsets of the strings stand. */
  private final int stringOffsets;

  private final @Nullable String[] strings;
  private final boolean ascii;
  final Excerpts excerpts;
  private int at;

  public Input(byte[] bytes) {
    this.bytes = bytes;
    int first = skipSection();
    skipSection();
    strings = new String[number()];
    stringOffsets = at;
    at += Integer.BYTES * (strings.length + 1);
    ascii = flag();
    excerpts = new Excerpts(bytes, at, bytes.length - at);
    at = first;
  }

  public int number() {
    byte first = bytes[at++];
    return first >= 0 ? first : longNumber(first);
  }

  private int longNumber(int first) {
    int value = first & 0x7F;
    for (int shift = 7, next = first; next < 0; shift += 7) {
      next = bytes[at++];
      value |= (next & 0x7F) << shift;
    }
    return value;
  }

  /** A number that may be -1. */
  int index() {
    return number() - 1;
  }

  public boolean flag() {
    return bytes[at++] != 0;
  }

  public String string() {
    int index = number();
    String string = strings[index];
    return string != null ? string : decodeString(index);
  }

  private String decodeString(int index) {
    String string =
        Words.text(bytes, offset(stringOffsets, index), offset(stringOffsets, index + 1), ascii);
    strings[index] = string;
    return string;
  }

  Place place() {
    return new Place(number(), number());
  }

  public <T> List<T> list(Function<Input, T> item) {
    return list(number(), item);
  }

  private <T> List<T> list(int size, Function<Input, T> item) {
    if (size < 2) {
      return size == 0 ? List.of() : List.of(item.apply(this));
    }
    List<T> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(item.apply(this));
    }
    return items;
  }

  /** A list that ends an entry of a table, and so can wait until it is needed. */
  <T> List<T> lastList(Function<Input, T> item) {
    int size = number();
    return new Deferred<>(at, size, item);
  }

  <T> LazyTable<T> table(Function<Input, T> entry) {
    skipSection();
    int size = number();
    int offsets = at;
    at += Integer.BYTES * (size + 1);
    return new LazyTable<>(
        new Object[size],
        index -> {
          at = offset(offsets, index);
          return entry.apply(this);
        });
  }

  private int offset(int offsets, int index) {
    int from = offsets + Integer.BYTES * index;
    return bytes[from] << 24
        | (bytes[from + 1] & 0xFF) << 16
        | (bytes[from + 2] & 0xFF) << 8
        | (bytes[from + 3] & 0xFF);
  }

  /** Skips a section, and returns where its content starts. */
  int skipSection() {
    int content = at + Integer.BYTES;
    at = offset(at, 0);
    return content;
  }

  void seek(int offset) {
    at = offset;
  }

  private final class Deferred<T> extends AbstractList<T> implements RandomAccess {
    private final int start;
    private final int size;
    private final Function<Input, T> item;
    private @Nullable List<T> items;

    Deferred(int start, int size, Function<Input, T> item) {
      this.start = start;
      this.size = size;
      this.item = item;
    }

    @Override
    public T get(int index) {
      if (items == null) {
        at = start;
        items = list(size, item);
      }
      return items.get(index);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
