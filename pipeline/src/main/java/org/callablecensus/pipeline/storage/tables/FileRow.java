package org.callablecensus.pipeline.storage.tables;

import org.callablecensus.extractors.rows.FileStatus;
import org.jspecify.annotations.Nullable;

/** A row of the files table. */
public record FileRow(
    String path,
    FileStatus status,
    @Nullable String message,
    @Nullable String blob,
    @Nullable Long bytes,
    @Nullable Integer lines,
    boolean isStub,
    boolean isTest,
    boolean isVendored,
    boolean isGenerated,
    boolean isDuplicate,
    @Nullable Integer annotations,
    @Nullable String duplicateOf) {

  /** A row that names no original. */
  public FileRow(
      String path,
      FileStatus status,
      @Nullable String message,
      @Nullable String blob,
      @Nullable Long bytes,
      @Nullable Integer lines,
      boolean isStub,
      boolean isTest,
      boolean isVendored,
      boolean isGenerated,
      boolean isDuplicate,
      @Nullable Integer annotations) {
    this(
        path,
        status,
        message,
        blob,
        bytes,
        lines,
        isStub,
        isTest,
        isVendored,
        isGenerated,
        isDuplicate,
        annotations,
        null);
  }

  /** A row that names no original and has no count of annotations. */
  public FileRow(
      String path,
      FileStatus status,
      @Nullable String message,
      @Nullable String blob,
      @Nullable Long bytes,
      @Nullable Integer lines,
      boolean isStub,
      boolean isTest,
      boolean isVendored,
      boolean isGenerated,
      boolean isDuplicate) {
    this(
        path,
        status,
        message,
        blob,
        bytes,
        lines,
        isStub,
        isTest,
        isVendored,
        isGenerated,
        isDuplicate,
        null);
  }
}
