package org.callablecensus.extractors.tree;

/** A line and a column in code points, both from 1. */
public record Place(int line, int col) implements Comparable<Place> {
  @Override
  public int compareTo(Place other) {
    return line != other.line ? Integer.compare(line, other.line) : Integer.compare(col, other.col);
  }
}
