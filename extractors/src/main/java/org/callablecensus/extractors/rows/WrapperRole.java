package org.callablecensus.extractors.rows;

/**
 * Where a wrapper gets its callback: as its own parameter, an enclosing function's, or otherwise.
 */
public enum WrapperRole {
  RUNNER,
  CLOSURE,
  STORED
}
