package org.callablecensus.pipeline.corpus;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One repository at one date.
 *
 * @param dateIsGuess the source carries no true date
 * @param sha256 the hash of the archive that was read, if the source is one
 */
public record Snapshot(
    String repository,
    LocalDate asOf,
    @Nullable String revision,
    @Nullable Instant committedAt,
    @Nullable String url,
    @Nullable String label,
    boolean dateIsGuess,
    @Nullable ReadFrom readFrom,
    @Nullable String sha256)
    implements Serializable {

  /** A snapshot that does not say what it was read from. */
  public Snapshot(
      String repository,
      LocalDate asOf,
      @Nullable String revision,
      @Nullable Instant committedAt,
      @Nullable String url,
      @Nullable String label,
      boolean dateIsGuess) {
    this(repository, asOf, revision, committedAt, url, label, dateIsGuess, null, null);
  }

  /** A snapshot whose date is true. */
  public Snapshot(
      String repository,
      LocalDate asOf,
      @Nullable String revision,
      @Nullable Instant committedAt,
      @Nullable String url,
      @Nullable String label) {
    this(repository, asOf, revision, committedAt, url, label, false);
  }

  /** The same code under another name or at another day. */
  public Snapshot as(String name, LocalDate day) {
    return new Snapshot(
        name, day, revision, committedAt, url, label, dateIsGuess, readFrom, sha256);
  }

  /**
   * This snapshot with a note of what it was read from, and the hash of that if it is an archive.
   */
  public Snapshot from(ReadFrom kind, @Nullable String hash) {
    return new Snapshot(
        repository, asOf, revision, committedAt, url, label, dateIsGuess, kind, hash);
  }
}
