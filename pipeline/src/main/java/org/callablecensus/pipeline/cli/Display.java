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

  private final PrintWriter err;
  private final boolean local;
  private final @Nullable ScheduledExecutorService timer;
  private @Nullable ProgressBar bar;
  private LongAdder counter = Progress.READ;
  private long toClassify;

  /** The files that a cluster's workers have done are not known here. */
  @SuppressWarnings("FutureReturnValueIgnored") // A bar that stops moving harms no result.
  Display(PrintWriter err, boolean wantsBar, boolean local) {
    this.err = err;
    this.local = local;
    // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
    boolean terminal = wantsBar && Boolean.getBoolean("census.terminal");
    this.timer = terminal ? Executors.newSingleThreadScheduledExecutor() : null;
    if (timer != null) {
      timer.scheduleWithFixedDelay(this::tick, 0, INTERVAL_MILLIS, MILLISECONDS);
      Runtime.getRuntime().addShutdownHook(new Thread(this::close)); // For Ctrl-C.
    }
  }

  @Override
  public void reading() {
    show("Reading", UNKNOWN, Progress.READ);
  }

  @Override
  public synchronized void working(long toParse, long toClassify) {
    this.toClassify = toClassify;
    show(local ? "Parsing" : "On the cluster", local ? toParse : UNKNOWN, Progress.PARSED);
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
      if (bar.getTaskName().equals("Parsing") && bar.getCurrent() >= bar.getMax()) {
        show("Classifying", toClassify, Progress.CLASSIFIED);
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
