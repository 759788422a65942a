package org.callablecensus.extractors.rows;

/** Whether a type is code, a forward reference or a type comment. */
public enum WrittenAs {
  CODE,
  STRING,
  COMMENT
}
