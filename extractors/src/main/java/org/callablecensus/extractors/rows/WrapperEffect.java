package org.callablecensus.extractors.rows;

/** What a wrapper does to its arguments, in the alphabetical order that rows list them in. */
public enum WrapperEffect {
  ADDS_KEYWORD,
  ADDS_POSITIONAL,
  ARGS_ONLY,
  KWARGS_ONLY,
  REWRITES,
  SUPPLIES_KEYWORD,
  SUPPLIES_POSITIONAL,
  TAKES_KEYWORD,
  TAKES_POSITIONAL
}
