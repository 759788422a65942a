package org.callablecensus.extractors.rows;

/** What shows that a callback holds a class. */
public enum ClassEvidence {
  DECLARED,
  RECEIVER,
  NAME,
  PASSED
}
