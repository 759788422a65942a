package org.callablecensus.extractors.syntax;

import java.util.Arrays;
import java.util.List;

/** A stack on which the items of nested lists gather, so that each list is made at its size. */
final class Items<T> {
  private static final List<Object> NONE = Arrays.asList();

  private Object[] stack = new Object[16];
  private int size;

  /** Where a list that starts now will start. */
  int mark() {
    return size;
  }

  void add(T item) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, size * 2);
    }
    stack[size++] = item;
  }

  /** Removes and returns all that was added since a mark. */
  @SuppressWarnings("unchecked") // Only add puts anything on the stack.
  List<T> since(int mark) {
    // Lists of one class only, which makes the calls of their methods quick.
    int count = size - mark;
    size = mark;
    if (count == 0) {
      return (List<T>) NONE;
    }
    Object[] items = new Object[count];
    for (int i = 0; i < count; i++) {
      items[i] = stack[mark + i];
    }
    return (List<T>) Arrays.asList(items);
  }
}
