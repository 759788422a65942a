package org.callablecensus.extractors.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the callbacks table. There is one for each parameter that is called or declared
 * callable, and each variable declared callable that no such parameter feeds.
 */
public record CallbackRow(
    String path,
    int line,
    int col,
    String callbackId,
    CallbackKind kind,
    String name,
    String function,
    Declared declared,
    int calls,
    @Nullable Shape shape,
    boolean isClass,
    @Nullable ClassEvidence classEvidence,
    Evidence evidence,
    @Nullable Category category,
    @Nullable String suggested,
    @Nullable Integer cell,
    boolean isRepeat,
    @Nullable String declaredAs,
    @Nullable String annotation,
    List<String> attributes,
    @Nullable Reason reason,
    boolean hasCatchAll,
    @Nullable String looseAlias)
    implements Row {
  /** A row with only the columns of method 2. */
  public CallbackRow(
      String path,
      int line,
      int col,
      String callbackId,
      CallbackKind kind,
      String name,
      String function,
      Declared declared,
      int calls,
      @Nullable Shape shape,
      boolean isClass,
      @Nullable ClassEvidence classEvidence,
      Evidence evidence,
      @Nullable Category category,
      @Nullable String suggested,
      @Nullable Integer cell,
      boolean isRepeat) {
    this(
        path,
        line,
        col,
        callbackId,
        kind,
        name,
        function,
        declared,
        calls,
        shape,
        isClass,
        classEvidence,
        evidence,
        category,
        suggested,
        cell,
        isRepeat,
        null,
        null,
        List.of(),
        null,
        false,
        null);
  }

  /** A row with only the columns of format 1. */
  public CallbackRow(
      String path,
      int line,
      int col,
      String callbackId,
      CallbackKind kind,
      String name,
      String function,
      Declared declared,
      int calls,
      @Nullable Shape shape,
      boolean isClass,
      @Nullable ClassEvidence classEvidence,
      Evidence evidence,
      @Nullable Category category,
      @Nullable String suggested) {
    this(
        path,
        line,
        col,
        callbackId,
        kind,
        name,
        function,
        declared,
        calls,
        shape,
        isClass,
        classEvidence,
        evidence,
        category,
        suggested,
        null,
        false);
  }
}
