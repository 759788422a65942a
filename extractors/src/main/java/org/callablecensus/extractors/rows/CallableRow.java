package org.callablecensus.extractors.rows;

import org.jspecify.annotations.Nullable;

/**
 * A row of the callables table. There is one for each place where Callable is written as a type,
 * nested ones included.
 */
public record CallableRow(
    String path,
    int line,
    int col,
    Context context,
    WrittenAs writtenAs,
    int depth,
    String text,
    Form form,
    @Nullable Category category,
    @Nullable Integer arity,
    boolean isAsync,
    @Nullable String arrow,
    @Nullable Integer cell,
    @Nullable String function,
    boolean inUnion,
    @Nullable Integer functionLine,
    boolean firstInAnnotation)
    implements Row {
  /** A row with only the columns of method 2. */
  public CallableRow(
      String path,
      int line,
      int col,
      Context context,
      WrittenAs writtenAs,
      int depth,
      String text,
      Form form,
      @Nullable Category category,
      @Nullable Integer arity,
      boolean isAsync,
      @Nullable String arrow,
      @Nullable Integer cell) {
    this(
        path, line, col, context, writtenAs, depth, text, form, category, arity, isAsync, arrow,
        cell, null, false, null, false);
  }

  /** A row with only the columns of format 1. */
  public CallableRow(
      String path,
      int line,
      int col,
      Context context,
      WrittenAs writtenAs,
      int depth,
      String text,
      Form form,
      @Nullable Category category,
      @Nullable Integer arity,
      boolean isAsync,
      @Nullable String arrow) {
    this(
        path, line, col, context, writtenAs, depth, text, form, category, arity, isAsync, arrow,
        null);
  }
}
