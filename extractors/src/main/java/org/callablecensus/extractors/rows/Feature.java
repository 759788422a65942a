package org.callablecensus.extractors.rows;

/** What a callback protocol uses, in the alphabetical order that rows list them in. */
public enum Feature {
  ELLIPSIS,
  KEYWORD_ONLY,
  MEMBERS,
  NAMED,
  OPEN_TAIL,
  OPTIONAL,
  OVERLOADED,
  PARAMSPEC,
  VAR_KEYWORD,
  VAR_POSITIONAL,
  VARIADIC
}
