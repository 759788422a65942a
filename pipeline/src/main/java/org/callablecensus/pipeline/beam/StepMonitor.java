package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.jspecify.annotations.Nullable;

/**
 * Tells the driver what the steps of its run are doing in its own process. DirectRunner reports a
 * failure only after all the bundles that were queued before it, and never if the heap is too full
 * for the report. Where no monitor is open, as on a cluster, steps run unwatched.
 */
public final class StepMonitor implements AutoCloseable {
  private static final Map<WorkArea, StepMonitor> OPEN = new ConcurrentHashMap<>();

  private final WorkArea work;
  private final AtomicInteger running = new AtomicInteger();
  private volatile boolean ranSinceLastCheck;
  private volatile @Nullable Throwable failure;

  /** The work of a {@code DoFn} on one element. */
  public interface Step<T> {
    T run() throws IOException;
  }

  private StepMonitor(WorkArea work) {
    this.work = work;
  }

  /** Starts to watch the steps that use this work area. */
  public static StepMonitor open(WorkArea work) {
    StepMonitor monitor = new StepMonitor(work);
    OPEN.put(work, monitor);
    return monitor;
  }

  /** Runs a step, under the monitor of its work area if there is one. */
  public static <T> T run(WorkArea work, Step<T> step) throws IOException {
    StepMonitor monitor = OPEN.get(work);
    return monitor == null ? step.run() : monitor.watch(step);
  }

  private <T> T watch(Step<T> step) throws IOException {
    if (failure != null) {
      throw new InterruptedIOException("an earlier step has failed");
    }
    running.incrementAndGet();
    try {
      return step.run();
    } catch (IOException | RuntimeException | Error e) {
      recordFailure(e);
      throw e;
    } finally {
      ranSinceLastCheck = true;
      running.decrementAndGet();
    }
  }

  /** Allocates nothing, so that it works when the heap is full. */
  private synchronized void recordFailure(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  /** What the first step to fail has thrown. */
  public @Nullable Throwable failure() {
    return failure;
  }

  /** Whether no step has run since this was last asked. */
  public boolean wasIdle() {
    boolean idle = running.get() == 0 && !ranSinceLastCheck;
    ranSinceLastCheck = false;
    return idle;
  }

  /** After a failure the monitor stays, to turn away the steps that the runner still has queued. */
  @Override
  public void close() {
    if (failure == null) {
      OPEN.remove(work);
    }
  }
}
