package org.callablecensus.extractors.rows;

import org.jspecify.annotations.Nullable;

/** A row of the call_sites table. There is one for each call of a callback. */
public record CallSiteRow(
    String path,
    int line,
    int col,
    String callbackId,
    String name,
    boolean isClass,
    String text,
    Via via,
    Shape shape,
    Category category,
    boolean forwards,
    @Nullable Boolean fits,
    @Nullable Integer cell,
    boolean byName,
    @Nullable String silenced)
    implements Row {
  /** A row with only the columns of method 3. */
  public CallSiteRow(
      String path,
      int line,
      int col,
      String callbackId,
      String name,
      boolean isClass,
      String text,
      Via via,
      Shape shape,
      Category category,
      boolean forwards,
      @Nullable Boolean fits,
      @Nullable Integer cell,
      boolean byName) {
    this(
        path,
        line,
        col,
        callbackId,
        name,
        isClass,
        text,
        via,
        shape,
        category,
        forwards,
        fits,
        cell,
        byName,
        null);
  }

  /** A row with only the columns of format 1. */
  public CallSiteRow(
      String path,
      int line,
      int col,
      String callbackId,
      String name,
      boolean isClass,
      String text,
      Via via,
      Shape shape,
      Category category,
      boolean forwards,
      @Nullable Boolean fits) {
    this(
        path,
        line,
        col,
        callbackId,
        name,
        isClass,
        text,
        via,
        shape,
        category,
        forwards,
        fits,
        null,
        false);
  }
}
