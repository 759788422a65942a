package org.callablecensus.extractors.lists;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list of one final class, with no nulls. The quick compiler has no profile, so it inlines a
 * method only where the declared type decides it, and a call through {@link java.util.List} is a
 * search. Most lists here have one or two items, which need no array.
 */
// Each of the first size places holds a T, and the shared empty list is known by its identity.
@SuppressWarnings({"unchecked", "NullAway", "ReferenceEquality"})
public final class Seq<T> extends AbstractList<T> implements RandomAccess {
  private static final Seq<?> EMPTY = new Seq<>();
  private static final int IN_FIELDS = 2;

  private int size;
  private @Nullable Object first;
  private @Nullable Object second;
  private @Nullable Object @Nullable [] rest;

  public Seq() {}

  public Seq(int capacity) {
    if (capacity > IN_FIELDS) {
      rest = new Object[capacity - IN_FIELDS];
    }
  }

  public Seq(Collection<? extends T> items) {
    this(items.size());
    for (Object item : items.toArray()) {
      add((T) item);
    }
  }

  /** The one empty list to which nothing can be added. */
  public static <T> Seq<T> of() {
    return (Seq<T>) EMPTY;
  }

  public static <T> Seq<T> of(T only) {
    Seq<T> items = new Seq<>();
    items.first = only;
    items.size = 1;
    return items;
  }

  public static <T> Seq<T> of(T first, T second) {
    Seq<T> items = of(first);
    items.second = second;
    items.size = IN_FIELDS;
    return items;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public T get(int index) {
    return (T) (index == 0 && size > 0 ? first : later(index));
  }

  private Object later(int index) {
    if (index < 1 || index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    return index == 1 ? second : rest[index - IN_FIELDS];
  }

  @Override
  public T set(int index, T item) {
    T old = get(index);
    if (index == 0) {
      first = item;
    } else if (index == 1) {
      second = item;
    } else {
      rest[index - IN_FIELDS] = item;
    }
    return old;
  }

  public T last() {
    return get(size - 1);
  }

  @Override
  public boolean add(T item) {
    if (size == 0 && this != EMPTY) {
      first = item;
      size = 1;
    } else {
      addLater(item);
    }
    return true;
  }

  private void addLater(T item) {
    int at = size - IN_FIELDS;
    Object[] items = rest;
    if (items != null && at >= 0 && at < items.length) {
      items[at] = item;
    } else if (size == 1) {
      second = item;
    } else {
      grow()[at] = item;
    }
    size++;
  }

  private Object[] grow() {
    if (size == 0) {
      throw new UnsupportedOperationException("the empty list is shared");
    }
    Object[] grown = new Object[2 * size];
    if (rest != null) {
      System.arraycopy(rest, 0, grown, 0, rest.length);
    }
    rest = grown;
    return grown;
  }

  /** Adds an item to this list, or to a new one in the place of the shared empty list. */
  public Seq<T> with(T item) {
    if (this == EMPTY) {
      return of(item);
    }
    add(item);
    return this;
  }

  /** A copy of the items from one index to before another. */
  public Seq<T> slice(int from, int to) {
    if (from == to) {
      return of();
    }
    Seq<T> part = new Seq<>(to - from);
    for (int i = from; i < to; i++) {
      part.add(get(i));
    }
    return part;
  }

  public T takeLast() {
    T last = last();
    size--;
    return last;
  }

  /** Removes the items from an index on, and returns them. */
  public Seq<T> takeFrom(int index) {
    Seq<T> taken = slice(index, size);
    size = index;
    return taken;
  }

  public <R> Seq<R> map(Function<? super T, ? extends R> function) {
    Seq<R> mapped = size == 0 ? of() : new Seq<>(size);
    for (int i = 0; i < size; i++) {
      mapped.add(function.apply(get(i)));
    }
    return mapped;
  }

  public Seq<T> filter(Predicate<? super T> test) {
    Seq<T> kept = of();
    for (int i = 0; i < size; i++) {
      kept = test.test(get(i)) ? kept.with(get(i)) : kept;
    }
    return kept;
  }

  public boolean anyMatch(Predicate<? super T> test) {
    return has(test, true);
  }

  public boolean allMatch(Predicate<? super T> test) {
    return !has(test, false);
  }

  public boolean noneMatch(Predicate<? super T> test) {
    return !has(test, true);
  }

  private boolean has(Predicate<? super T> test, boolean outcome) {
    for (int i = 0; i < size; i++) {
      if (test.test(get(i)) == outcome) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int indexOf(Object item) {
    for (int i = 0; i < size; i++) {
      if (item.equals(get(i))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean contains(Object item) {
    return indexOf(item) >= 0;
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    for (int i = 0; i < size; i++) {
      action.accept(get(i));
    }
  }

  @Override
  public Object[] toArray() {
    Object[] items = new Object[size];
    for (int i = 0; i < size && i < IN_FIELDS; i++) {
      items[i] = get(i);
    }
    if (size > IN_FIELDS) {
      System.arraycopy(rest, 0, items, IN_FIELDS, size - IN_FIELDS);
    }
    return items;
  }

  @Override
  public Iterator<T> iterator() {
    return new Cursor<>(this);
  }

  private static final class Cursor<T> implements Iterator<T> {
    private final Seq<T> items;
    private int next;

    Cursor(Seq<T> items) {
      this.items = items;
    }

    @Override
    public boolean hasNext() {
      return next < items.size;
    }

    @Override
    public T next() {
      return items.get(next++);
    }
  }
}
