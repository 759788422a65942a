package org.callablecensus.extractors.rows;

import org.jspecify.annotations.Nullable;

/**
 * A row of the spellings table. There is one for each proposal and each outermost valid callable or
 * protocol.
 */
public record SpellingRow(
    String path,
    int line,
    int col,
    Subject subject,
    String proposal,
    @Nullable String text,
    @Nullable Integer characters,
    @Nullable Integer cell,
    @Nullable String obstacle)
    implements Row {
  /** A row with only the columns of method 2. */
  public SpellingRow(
      String path,
      int line,
      int col,
      Subject subject,
      String proposal,
      @Nullable String text,
      @Nullable Integer characters,
      @Nullable Integer cell) {
    this(path, line, col, subject, proposal, text, characters, cell, null);
  }

  /** A row with only the columns of format 1. */
  public SpellingRow(
      String path,
      int line,
      int col,
      Subject subject,
      String proposal,
      @Nullable String text,
      @Nullable Integer characters) {
    this(path, line, col, subject, proposal, text, characters, null);
  }
}
