package org.callablecensus.pipeline.cli;

import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;

/**
 * A step of a run, as the progress display shows it.
 *
 * @param total how many units it has, or {@link #UNKNOWN}
 * @param done counts the units as they are finished
 */
record Phase(String name, String unit, long total, LongAdder done, long doneAtStart) {
  static final long UNKNOWN = -1;

  /** A phase that is shown from now on. Some of its work may have overlapped the one before. */
  Phase(String name, String unit, long total, LongAdder done) {
    this(name, unit, total, done, done.sum());
  }

  /** A line for a log, such as "Reading: 120 of 1,000 sources, about 4 min left". */
  String describe(Duration elapsed) {
    String count = "%,d of %,d".formatted(done.sum(), total);
    String left = timeLeft(done.sum(), elapsed);
    return name + ": " + count + " " + unit + (left.isEmpty() ? "" : ", " + left);
  }

  /**
   * How long the rest will take at the speed so far; empty until there is a speed to go by.
   *
   * @param elapsed the time since the phase began
   */
  String timeLeft(long finished, Duration elapsed) {
    // The first units are slow, while Java and the connections warm up.
    boolean tooEarly = finished - doneAtStart <= total / 50 || elapsed.toSeconds() < 5;
    if (tooEarly || finished >= total) {
      return "";
    }
    long seconds =
        elapsed.multipliedBy(total - finished).dividedBy(finished - doneAtStart).toSeconds() + 1;
    long minutes = Math.round(seconds / 60.0);
    if (seconds < 90) {
      return "about " + seconds + " s left";
    }
    return minutes < 90
        ? "about " + minutes + " min left"
        : "about %s h %s min left".formatted(minutes / 60, minutes % 60);
  }
}
