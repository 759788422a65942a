package org.callablecensus.pipeline.storage.tables;

import java.time.Instant;
import org.callablecensus.extractors.SnapshotCensus;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.jspecify.annotations.Nullable;

/** A row of the snapshots table. */
public record SnapshotRow(
    @Nullable String revision,
    @Nullable Instant committedAt,
    @Nullable String url,
    @Nullable String label,
    int methodVersion,
    boolean dateIsGuess,
    @Nullable ReadFrom readFrom,
    @Nullable String sha256) {

  /** A row that does not say what its snapshot was read from. */
  public SnapshotRow(
      @Nullable String revision,
      @Nullable Instant committedAt,
      @Nullable String url,
      @Nullable String label,
      int methodVersion,
      boolean dateIsGuess) {
    this(revision, committedAt, url, label, methodVersion, dateIsGuess, null, null);
  }

  static SnapshotRow of(Snapshot snapshot) {
    return new SnapshotRow(
        snapshot.revision(),
        snapshot.committedAt(),
        snapshot.url(),
        snapshot.label(),
        SnapshotCensus.METHOD_VERSION,
        snapshot.dateIsGuess(),
        snapshot.readFrom(),
        snapshot.sha256());
  }
}
