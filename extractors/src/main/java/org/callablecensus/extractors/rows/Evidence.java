package org.callablecensus.extractors.rows;

/** What decides a callback's category. */
public enum Evidence {
  ANNOTATION,
  CALLS,
  SIGNATURE,
  NONE,
  FORWARDED,
  UNCONSTRAINED
}
