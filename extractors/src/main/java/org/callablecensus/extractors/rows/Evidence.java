package org.callablecensus.extractors.rows;

/** The kind of evidence that decides a callback's need. */
public enum Evidence {
  ANNOTATION,
  CALLS,
  SIGNATURE,
  NONE,
  FORWARDED,
  UNCONSTRAINED,
  GIVEN
}
