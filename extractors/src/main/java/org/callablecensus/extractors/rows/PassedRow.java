package org.callablecensus.extractors.rows;

import org.jspecify.annotations.Nullable;

/**
 * A row of the passed table. There is one for each argument given to a callback parameter of a
 * function, constructor or method that resolves inside the repository.
 */
public record PassedRow(
    String path,
    int line,
    int col,
    String callbackId,
    String name,
    @Nullable String argument,
    PassedKind kind,
    @Nullable Boolean compatible,
    @Nullable Integer cell,
    @Nullable String silenced)
    implements Row {
  /** A row with only the columns of method 3. */
  public PassedRow(
      String path,
      int line,
      int col,
      String callbackId,
      String name,
      @Nullable String argument,
      PassedKind kind,
      @Nullable Boolean compatible,
      @Nullable Integer cell) {
    this(path, line, col, callbackId, name, argument, kind, compatible, cell, null);
  }

  /** A row with only the columns of format 1. */
  public PassedRow(
      String path,
      int line,
      int col,
      String callbackId,
      String name,
      @Nullable String argument,
      PassedKind kind,
      @Nullable Boolean compatible) {
    this(path, line, col, callbackId, name, argument, kind, compatible, null);
  }
}
