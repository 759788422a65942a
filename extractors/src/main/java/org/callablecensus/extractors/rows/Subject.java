package org.callablecensus.extractors.rows;

/** Whether a row of the spellings table is about a Callable or a protocol. */
public enum Subject {
  CALLABLE,
  PROTOCOL
}
