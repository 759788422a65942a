package org.callablecensus.pipeline.cli;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.LongAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.driver.Observer;
import org.jspecify.annotations.Nullable;

/** Shows warnings on standard error, and a progress bar if that is a terminal. */
final class Display implements Observer, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int INTERVAL_MILLIS = 100;
  private static final String CLEAR_LINE = "\r\033[K";
  private static final long UNKNOWN = -1;
  private static final String READING = "Reading";
  private static final String PARSING = "Parsing";

  private final PrintWriter err;
  private final @Nullable ScheduledExecutorService timer;
  private @Nullable ProgressBar bar;
  private LongAdder counter = Progress.READ;

  @SuppressWarnings("FutureReturnValueIgnored") // A bar that stops moving harms no result.
  Display(PrintWriter err, boolean wantsBar) {
    this.err = err;
    // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
    boolean terminal = wantsBar && Boolean.getBoolean("census.terminal");
    this.timer = terminal ? Executors.newSingleThreadScheduledExecutor() : null;
    if (timer != null) {
      timer.scheduleWithFixedDelay(this::tick, 0, INTERVAL_MILLIS, MILLISECONDS);
      Runtime.getRuntime().addShutdownHook(new Thread(this::close)); // For Ctrl-C.
    }
  }

  @Override
  public void started() {
    show(READING, UNKNOWN, Progress.READ);
  }

  /** The files that a cluster's workers have done are not known here. */
  @Override
  public void submitted() {
    show("On the cluster", UNKNOWN, Progress.PARSED);
  }

  @Override
  public void reporting() {
    show("Reporting", UNKNOWN, Progress.CLASSIFIED);
  }

  @Override
  public void warn(String message) {
    draw("");
    Errors.say(err, "warning: " + message);
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.shutdownNow();
    }
    if (bar != null) {
      bar.close();
      bar = null;
    }
    draw("");
  }

  private synchronized void tick() {
    if (bar != null) {
      bar.stepTo(counter.sum());
      if (bar.getTaskName().equals(READING) && Progress.TO_CLASSIFY.sum() > 0) {
        show(PARSING, Progress.TO_PARSE.sum(), Progress.PARSED);
      } else if (bar.getTaskName().equals(PARSING) && bar.getCurrent() >= bar.getMax()) {
        show("Classifying", Progress.TO_CLASSIFY.sum(), Progress.CLASSIFIED);
      }
    }
  }

  private synchronized void show(String phase, long total, LongAdder counter) {
    if (timer == null || timer.isShutdown()) {
      return;
    }
    if (bar != null) {
      bar.close();
    }
    this.counter = counter;
    bar =
        new ProgressBarBuilder()
            .setTaskName(phase)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUnit(" files", 1)
            .hideEta()
            .continuousUpdate()
            .setUpdateIntervalMillis(INTERVAL_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  private void draw(String line) {
    if (timer != null) {
      err.print(CLEAR_LINE + line);
      err.flush();
    }
  }
}
