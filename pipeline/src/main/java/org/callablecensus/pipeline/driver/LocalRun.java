package org.callablecensus.pipeline.driver;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.apache.beam.sdk.Pipeline.PipelineExecutionException;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Threads;
import org.callablecensus.pipeline.beam.StepMonitor;

/**
 * Waits for a job on DirectRunner, and gives up at the first failure of a step.
 *
 * <p>An {@link OutOfMemoryError} inside the runner itself is lost, and the job then stands still
 * for ever. Java clears all soft references before it throws that error, so a cleared reference and
 * a long pause between steps together show that this has happened.
 */
final class LocalRun {
  /** The pause is counted in checks, so that a suspended process is not taken for a stuck one. */
  private static final int IDLE_CHECKS = 40;

  private final StepMonitor steps;
  private final Reference<?> heapWitness;
  private final Duration interval;

  LocalRun(StepMonitor steps) {
    this(steps, new SoftReference<>(new Object()), Duration.ofMillis(200));
  }

  LocalRun(StepMonitor steps, Reference<?> heapWitness, Duration interval) {
    this.steps = steps;
    this.heapWitness = heapWitness;
    this.interval = interval;
  }

  /** Runs the job on another thread, and returns its result or throws what its step has thrown. */
  <T> T await(Callable<T> job) throws IOException {
    Future<T> result = Threads.start("census-job", job);
    try {
      for (int idle = 0; ; idle = steps.wasIdle() ? idle + 1 : 0) {
        try {
          return result.get(interval.toMillis(), MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          throwIfAStepFailed();
          if (heapWitness.get() == null && idle >= IDLE_CHECKS) {
            throw stoppedByFullHeap();
          }
        }
      }
    } catch (ExecutionException e) {
      throwIfAStepFailed();
      if (heapWitness.get() == null) {
        throw stoppedByFullHeap(); // The runner may know only that it has stopped.
      }
      Throwable thrown = requireNonNull(e.getCause());
      throw Causes.rethrow(
          thrown instanceof PipelineExecutionException ? Causes.root(thrown) : thrown);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  private static OutOfMemoryError stoppedByFullHeap() {
    return new OutOfMemoryError("the runner stopped after the heap ran out");
  }

  private void throwIfAStepFailed() throws IOException {
    Throwable failure = steps.failure();
    if (failure != null) {
      throw Causes.rethrow(failure);
    }
  }
}
