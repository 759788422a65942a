package org.callablecensus.pipeline.driver;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;

/** Times the phases of a run. */
final class Stopwatch {
  private final Instant started = Instant.now();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private long last = System.nanoTime();

  /** Notes that a phase has ended. */
  void lap(String phase) {
    long now = System.nanoTime();
    seconds.put(phase, Math.round((now - last) / 1e6) / 1e3);
    last = now;
  }

  String started() {
    return started.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  Map<String, Double> seconds() {
    return seconds;
  }
}
