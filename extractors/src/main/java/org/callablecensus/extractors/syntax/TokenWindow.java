package org.callablecensus.extractors.syntax;

/** The tokens that have been scanned and not yet parsed: a type, a span and a name for each. */
final class TokenWindow {
  static final int START = 1;
  static final int END = 2;
  static final int NAME = 3;
  static final int WIDTH = 4;

  int[] data;
  int size;

  TokenWindow(int tokens) {
    data = new int[tokens * WIDTH];
  }

  void add(int type, int start, int end, int name) {
    int at = size;
    int[] tokens = data;
    tokens[at] = type;
    tokens[at + START] = start;
    tokens[at + END] = end;
    tokens[at + NAME] = name;
    size = at + WIDTH;
  }

  boolean isFull() {
    return size == data.length;
  }

  /** Drops what lies before an index, and grows unless that frees half the window. */
  void slideTo(int index) {
    int[] kept = (size - index) * 2 > data.length ? new int[data.length * 2] : data;
    System.arraycopy(data, index, kept, 0, size - index);
    data = kept;
    size -= index;
  }
}
