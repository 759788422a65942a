package org.callablecensus.pipeline.corpus;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One repository at one date, and a row of the snapshots table. */
public record Snapshot(
    String repository,
    LocalDate asOf,
    @Nullable String revision,
    @Nullable Instant committedAt,
    @Nullable String url,
    @Nullable String label) {}
