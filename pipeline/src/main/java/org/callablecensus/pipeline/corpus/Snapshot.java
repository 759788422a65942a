package org.callablecensus.pipeline.corpus;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One repository at one date.
 *
 * @param dateIsGuess the source carries no true date
 */
public record Snapshot(
    String repository,
    LocalDate asOf,
    @Nullable String revision,
    @Nullable Instant committedAt,
    @Nullable String url,
    @Nullable String label,
    boolean dateIsGuess)
    implements Serializable {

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
    return new Snapshot(name, day, revision, committedAt, url, label, dateIsGuess);
  }
}
