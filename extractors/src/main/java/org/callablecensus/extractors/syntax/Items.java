package org.callablecensus.extractors.syntax;

import java.util.Arrays;
import java.util.List;

/** A stack on which the items of nested lists gather, so that each list is made at its size. */
final class Items<T> {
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
    int end = size;
    size = mark;
    return (List<T>)
        switch (end - mark) {
          case 0 -> List.of();
          case 1 -> List.of(stack[mark]);
          case 2 -> List.of(stack[mark], stack[mark + 1]);
          default -> Arrays.asList(Arrays.copyOfRange(stack, mark, end));
        };
  }
}
