package org.callablecensus.extractors.rows;

/** What a callback's annotation says. */
public enum Declared {
  PRECISE,
  LOOSE,
  PROTOCOL,
  CLASS,
  OTHER,
  NONE
}
