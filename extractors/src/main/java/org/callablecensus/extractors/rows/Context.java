package org.callablecensus.extractors.rows;

/** The part that a type plays where it is written. */
public enum Context {
  PARAMETER,
  RETURN,
  VARIABLE,
  ALIAS,
  BOUND,
  CAST,
  BASE,
  EXPRESSION
}
