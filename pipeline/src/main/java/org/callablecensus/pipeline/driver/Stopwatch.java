package org.callablecensus.pipeline.driver;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;

/** Times the phases of a run. */
final class Stopwatch {
  private final Instant started = Instant.now();

  String started() {
    return started.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  /** The time until now, split at the moment when the last source had been read. */
  Map<String, Double> seconds(long readAtMillis) {
    long all = Math.max(0, System.currentTimeMillis() - started.toEpochMilli());
    // The moment is by a worker's clock.
    long read = Math.max(0, Math.min(all, readAtMillis - started.toEpochMilli()));
    Map<String, Double> seconds = new LinkedHashMap<>();
    seconds.put("read", read / 1e3);
    seconds.put("pipeline", (all - read) / 1e3);
    return seconds;
  }
}
