package org.callablecensus.extractors.rows;

/** What a spelling spells. */
public enum Subject {
  CALLABLE,
  PROTOCOL
}
