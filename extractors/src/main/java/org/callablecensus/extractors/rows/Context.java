package org.callablecensus.extractors.rows;

/** Where a type is written, such as in a parameter's annotation, an alias or a cast. */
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
