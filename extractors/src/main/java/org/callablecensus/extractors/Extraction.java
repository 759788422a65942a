package org.callablecensus.extractors;

import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tokens.TokenBag;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading one file: its status, and the facts that depend on its bytes alone.
 *
 * @param message the cause of a failure, or a note on a file that was read
 * @param lines null if the content could not be decoded
 * @param generated a comment at its head says that a program wrote it
 * @param trivial it has too little code for a second copy to count as a duplicate
 * @param facts what {@link SnapshotCensus} needs of it; empty unless the status is OK
 * @param tokens its identifiers and literals, to find near copies by; empty unless the status is OK
 * @param annotations how many parameters, returns and variables it annotates; null unless it is OK
 */
@SuppressWarnings("ArrayRecordComponent") // Copying the facts of every file would cost time.
public record Extraction(
    FileStatus status,
    @Nullable String message,
    @Nullable Integer lines,
    boolean generated,
    boolean trivial,
    byte[] facts,
    TokenBag tokens,
    @Nullable Integer annotations) {
  /** An extraction whose annotations were not counted. */
  public Extraction(
      FileStatus status,
      @Nullable String message,
      @Nullable Integer lines,
      boolean generated,
      boolean trivial,
      byte[] facts,
      TokenBag tokens) {
    this(status, message, lines, generated, trivial, facts, tokens, null);
  }

  /** An extraction that is no near copy of any other. */
  public Extraction(
      FileStatus status,
      @Nullable String message,
      @Nullable Integer lines,
      boolean generated,
      boolean trivial,
      byte[] facts) {
    this(status, message, lines, generated, trivial, facts, TokenBag.EMPTY);
  }
}
