package org.callablecensus.extractors.rows;

/**
 * What a callback is: a parameter, a variable, the items of a container, or the result of a
 * function.
 */
public enum CallbackKind {
  PARAMETER,
  VARIABLE,
  ELEMENT,
  RESULT,
  UNKNOWN
}
