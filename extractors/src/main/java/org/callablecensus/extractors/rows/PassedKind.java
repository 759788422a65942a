package org.callablecensus.extractors.rows;

/** The kind of thing that is passed to a callback parameter. */
public enum PassedKind {
  LAMBDA,
  FUNCTION,
  METHOD,
  CLASS,
  PARTIAL,
  OTHER,
  CALLBACK
}
