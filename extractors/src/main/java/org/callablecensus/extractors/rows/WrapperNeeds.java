package org.callablecensus.extractors.rows;

/** What it takes to type a wrapper, from least to most. */
public enum WrapperNeeds {
  PARAMSPEC,
  CONCATENATE,
  VARIADIC,
  KEYWORDS,
  MORE
}
