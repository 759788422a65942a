package org.callablecensus.pipeline.cli;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.driver.Observer;
import org.jspecify.annotations.Nullable;

/**
 * Shows warnings and progress on standard error. A terminal gets a bar. A log gets a line every
 * half minute, but only from a run of many sources.
 */
final class Display implements Observer, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int BAR_INTERVAL_MILLIS = 100;
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(30);
  private static final int MIN_SOURCES_TO_LOG = 50;
  private static final String CLEAR_LINE = "\r\033[K";
  private static final String READING = "Reading";
  private static final String PARSING = "Parsing";
  private static final String FILES = "files";

  private final PrintWriter err;
  private final boolean hasBar;
  private final int sources;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Phase phase;
  private @Nullable ProgressBar bar;
  private long phaseStart;
  private long lastLogged = System.nanoTime();

  @SuppressWarnings("FutureReturnValueIgnored") // A bar that stops moving harms no result.
  Display(PrintWriter err, boolean wantsBar, int sources) {
    this.err = err;
    this.sources = sources;
    // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
    this.hasBar = wantsBar && Boolean.getBoolean("census.terminal");
    timer.scheduleWithFixedDelay(this::tick, 0, BAR_INTERVAL_MILLIS, MILLISECONDS);
    if (hasBar) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::close)); // For Ctrl-C.
    }
  }

  /** Nobody knows how many files the sources have until they are read. */
  @Override
  public void started() {
    show(
        sources > 1
            ? new Phase(READING, "sources", sources, Progress.SOURCES_READ)
            : new Phase(READING, FILES, Phase.UNKNOWN, Progress.READ));
  }

  /** The files that a cluster's workers have done are not known here. */
  @Override
  public void submitted() {
    show(new Phase("On the cluster", FILES, Phase.UNKNOWN, Progress.PARSED));
  }

  @Override
  public void reporting() {
    show(new Phase("Reporting", FILES, Phase.UNKNOWN, Progress.CLASSIFIED));
  }

  @Override
  public void warn(String message) {
    draw("");
    Errors.say(err, "warning: " + message);
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    if (bar != null) {
      bar.close();
      bar = null;
    }
    phase = null;
    draw("");
  }

  private synchronized void tick() {
    if (phase == null) {
      return;
    }
    long done = phase.done().sum();
    if (phase.name().equals(READING) && Progress.TO_CLASSIFY.sum() > 0) {
      show(new Phase(PARSING, FILES, Progress.TO_PARSE.sum(), Progress.PARSED));
    } else if (phase.name().equals(PARSING) && done >= phase.total()) {
      show(new Phase("Classifying", FILES, Progress.TO_CLASSIFY.sum(), Progress.CLASSIFIED));
    } else if (bar != null) {
      bar.stepTo(done).setExtraMessage(phase.timeLeft(done, since(phaseStart)));
    } else if (sources >= MIN_SOURCES_TO_LOG
        && phase.total() != Phase.UNKNOWN
        && since(lastLogged).compareTo(LOG_INTERVAL) >= 0) {
      Errors.say(err, phase.describe(since(phaseStart)) + ".");
      lastLogged = System.nanoTime();
    }
  }

  private synchronized void show(Phase next) {
    if (timer.isShutdown()) {
      return;
    }
    if (bar != null) {
      bar.close();
    }
    phase = next;
    phaseStart = System.nanoTime();
    if (hasBar) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(next.name())
              .setInitialMax(next.total())
              .setStyle(ProgressBarStyle.ASCII)
              .setUnit(" " + next.unit(), 1)
              .hideEta()
              .continuousUpdate()
              .setUpdateIntervalMillis(BAR_INTERVAL_MILLIS)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  private static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }

  private void draw(String line) {
    if (hasBar) {
      err.print(CLEAR_LINE + line);
      err.flush();
    }
  }
}
