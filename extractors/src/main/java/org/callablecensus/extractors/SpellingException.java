package org.callablecensus.extractors;

/** The text to be spelled is no callable, or does not parse. */
public final class SpellingException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int col;

  SpellingException(String reason, int line, int col) {
    super(reason);
    this.line = line;
    this.col = col;
  }

  /** The line of the mistake, from 1. */
  public int line() {
    return line;
  }

  /** The column of the mistake, from 1, in code points. */
  public int col() {
    return col;
  }
}
