package org.callablecensus.pipeline.corpus.archives;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Recognizes the fixed times that build tools put on an archive's files to make a build
 * reproducible.
 */
final class BuildTimestamps {
  /** The times that maturin, flit and pdm, hatch, and scikit-build-core stamp on every file. */
  private static final List<Instant> FIXED =
      Stream.of(
              "2006-07-24T01:21:28Z",
              "2016-01-01T00:00:00Z",
              "2020-02-02T00:00:00Z",
              "2022-11-09T12:37:21Z",
              "2022-11-09T00:00:00Z")
          .map(Instant::parse)
          .toList();

  /** Other tools stamp 1970 or 1980, the first days that tar and zip can hold. */
  private static final Instant BEFORE_PYTHON = Instant.parse("1990-01-01T00:00:00Z");

  private BuildTimestamps() {}

  /** Whether a time can be when the release was made. A zip file rounds to even seconds. */
  static boolean isReal(Instant time) {
    return time.isAfter(BEFORE_PYTHON)
        && time.isBefore(Instant.now())
        && FIXED.stream()
            .allMatch(fixed -> Math.abs(fixed.getEpochSecond() - time.getEpochSecond()) > 1);
  }
}
