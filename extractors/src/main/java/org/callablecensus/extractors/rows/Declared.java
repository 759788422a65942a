package org.callablecensus.extractors.rows;

import java.util.List;

/** What a callback's annotation says. */
public enum Declared {
  PRECISE,
  LOOSE,
  PROTOCOL,
  CLASS,
  OTHER,
  NONE;

  /** Whether it tells less than another of how a callback is called. */
  public boolean saysLessThan(Declared other) {
    return rank() < other.rank();
  }

  private int rank() {
    return List.of(NONE, OTHER, CLASS, LOOSE, PRECISE, PROTOCOL).indexOf(this);
  }
}
