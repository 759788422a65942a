package org.callablecensus.extractors.syntax;

/** How deep source may nest. CPython stops at 200 brackets, 100 blocks and 6,000 rules. */
final class Limits {
  static final int BRACKETS = 1_000;
  static final int BLOCKS = 1_000;
  static final int EXPRESSIONS = 10_000;
  static final int TRAILERS = 100_000;

  private Limits() {}
}
