package org.callablecensus.extractors.facts;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The numbered entries of one kind. Each is decoded once, when it is first asked for. */
public final class LazyTable<T> extends AbstractList<T> implements RandomAccess {
  private final @Nullable Object[] entries;
  private final IntFunction<T> decoder;

  LazyTable(@Nullable Object[] entries, IntFunction<T> decoder) {
    this.entries = entries;
    this.decoder = decoder;
  }

  public static <T> LazyTable<T> of(List<T> entries) {
    return new LazyTable<>(entries.toArray(), entries::get);
  }

  @Override
  @SuppressWarnings("unchecked") // Only this class fills the array.
  public T get(int index) {
    Object found = entries[index];
    return found != null ? (T) found : decode(index);
  }

  /** Goes through entries that nothing refers to, and keeps none of them. */
  public void readOnce(Consumer<T> reader) {
    for (int i = 0; i < entries.length; i++) {
      reader.accept(decoder.apply(i));
    }
  }

  private T decode(int index) {
    T entry = decoder.apply(index);
    entries[index] = entry;
    return entry;
  }

  @Override
  public int size() {
    return entries.length;
  }
}
