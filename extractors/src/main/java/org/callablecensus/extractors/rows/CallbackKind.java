package org.callablecensus.extractors.rows;

/** What holds a callback. */
public enum CallbackKind {
  PARAMETER,
  VARIABLE,
  ELEMENT,
  RESULT,
  UNKNOWN
}
