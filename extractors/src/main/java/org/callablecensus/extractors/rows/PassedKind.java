package org.callablecensus.extractors.rows;

/** What is given to a callback parameter. */
public enum PassedKind {
  LAMBDA,
  FUNCTION,
  METHOD,
  CLASS,
  PARTIAL,
  OTHER,
  CALLBACK
}
