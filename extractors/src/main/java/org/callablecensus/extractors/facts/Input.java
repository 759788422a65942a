package org.callablecensus.extractors.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Output} wrote. */
final class Input {
  private final byte[] bytes;

  /** Where each string starts, and where the last ends. */
  private final int[] stringStarts;

  private final @Nullable String[] strings;
  private int at;

  Input(byte[] bytes) {
    this.bytes = bytes;
    int first = skipSection();
    stringStarts = starts(skipSection());
    strings = new String[stringStarts.length - 1];
    at = first;
  }

  /** Reads the sizes of a table's entries, the first of which starts at an offset. */
  private int[] starts(int first) {
    int[] starts = new int[number() + 1];
    starts[0] = first;
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + number();
    }
    return starts;
  }

  int number() {
    byte first = bytes[at++];
    return first >= 0 ? first : (first & 0x7F) | number() << 7;
  }

  /** A number that may be -1. */
  int index() {
    return number() - 1;
  }

  boolean flag() {
    return bytes[at++] != 0;
  }

  String string() {
    int index = number();
    String string = strings[index];
    if (string == null) {
      int start = stringStarts[index];
      string = new String(bytes, start, stringStarts[index + 1] - start, UTF_8);
      strings[index] = string;
    }
    return string;
  }

  Place place() {
    return new Place(number(), number());
  }

  <T> List<T> list(Function<Input, T> item) {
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
    return size == 0 ? List.of() : new Deferred<>(at, size, item);
  }

  <T> List<T> table(Function<Input, T> entry) {
    int entries = skipSection();
    int sizes = skipSection();
    return new Table<>(entries, sizes, entry);
  }

  /** They follow the sizes of the strings. */
  Excerpts excerpts() {
    at = stringStarts[strings.length];
    starts(0);
    return new Excerpts(bytes, at, bytes.length - at);
  }

  /** Skips a section, and returns where its content starts. */
  int skipSection() {
    int content = at + Integer.BYTES;
    int end = 0;
    while (at < content) {
      end = end << Byte.SIZE | (bytes[at++] & 0xFF);
    }
    at = end;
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

  private final class Table<T> extends AbstractList<T> implements RandomAccess {
    private final int first;
    private final int sizes;
    private final Function<Input, T> entry;
    private int[] starts = {};
    private @Nullable Object[] entries = {};

    Table(int first, int sizes, Function<Input, T> entry) {
      this.first = first;
      this.sizes = sizes;
      this.entry = entry;
    }

    @Override
    @SuppressWarnings("unchecked") // Only this method fills the array.
    public T get(int index) {
      Object found = index < size() ? entries[index] : null;
      if (found == null) {
        at = starts[index];
        found = entry.apply(Input.this);
        entries[index] = found;
      }
      return (T) found;
    }

    @Override
    public int size() {
      if (starts.length == 0) {
        at = sizes;
        starts = starts(first);
        entries = new Object[starts.length - 1];
      }
      return entries.length;
    }
  }
}
