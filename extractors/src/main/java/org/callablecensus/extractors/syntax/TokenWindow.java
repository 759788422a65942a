package org.callablecensus.extractors.syntax;

import java.util.Arrays;

/** The tokens that have been scanned and not yet parsed: a type, a span and a name for each. */
final class TokenWindow {
  private static final int USUAL_TOKENS = 512;
  private static final int WIDTH = 4;

  private int[] data;
  private int size;

  TokenWindow(int sourceLength) {
    data = new int[Math.min(sourceLength / 2 + 4, USUAL_TOKENS) * WIDTH];
  }

  /** A word's name is its number among the {@link Identifiers}. */
  void add(int type, int start, int end, int name) {
    int at = size++ * WIDTH;
    data[at] = type;
    data[at + 1] = start;
    data[at + 2] = end;
    data[at + 3] = name;
  }

  int type(int index) {
    return data[index * WIDTH];
  }

  int start(int index) {
    return data[index * WIDTH + 1];
  }

  int end(int index) {
    return data[index * WIDTH + 2];
  }

  int name(int index) {
    return data[index * WIDTH + 3];
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size * WIDTH == data.length;
  }

  /** Drops what lies before an index, and grows unless that frees half the window. */
  void slideTo(int index) {
    size -= index;
    System.arraycopy(data, index * WIDTH, data, 0, size * WIDTH);
    data = size * WIDTH * 2 > data.length ? Arrays.copyOf(data, data.length * 2) : data;
  }
}
