package org.callablecensus.extractors.facts;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list whose entries are each decoded once, when they are first asked for. */
final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final @Nullable Object[] entries;
  private final IntFunction<T> decoder;

  LazyList(int size, IntFunction<T> decoder) {
    this.entries = new Object[size];
    this.decoder = decoder;
  }

  @Override
  @SuppressWarnings("unchecked") // Only this method fills the array.
  public T get(int index) {
    Object entry = entries[index];
    if (entry == null) {
      entry = decoder.apply(index);
      entries[index] = entry;
    }
    return (T) entry;
  }

  @Override
  public int size() {
    return entries.length;
  }
}
