package org.callablecensus.extractors.rows;

/** How much syntax a callable needs, from least to most. */
public enum Category {
  SHORTHAND,
  PARAMSPEC,
  COMPLEX
}
