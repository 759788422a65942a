package org.callablecensus.extractors.rows;

/** How a call reaches its callback. */
public enum Via {
  DIRECT,
  CLOSURE,
  LOCAL,
  ATTRIBUTE,
  VARIABLE,
  MEMBER,
  ELEMENT,
  RESULT,
  LOOKUP,
  CHOICE
}
