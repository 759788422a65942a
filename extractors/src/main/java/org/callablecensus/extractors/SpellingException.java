package org.callablecensus.extractors;

/** The text to be spelled is no callable, or does not parse. */
public final class SpellingException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int col;
  private final String sourceLine;

  SpellingException(String reason, int line, int col, String sourceLine) {
    super(reason);
    this.sourceLine = sourceLine;
    this.line = line;
    this.col = col;
  }

  /** The line of the mistake, from 1. */
  public int line() {
    return line;
  }

  /** The text of that line, without the indentation that all lines share. */
  public String sourceLine() {
    return sourceLine;
  }

  /** The column of the mistake, from 1, in code points. */
  public int col() {
    return col;
  }
}
