package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.callablecensus.extractors.DeepStack;

/**
 * Shares one element's work among threads. Beam spreads elements, but cannot split one whose names
 * resolve in shared memory, nor the reading that precedes the job.
 */
final class ConcurrentTasks {
  private ConcurrentTasks() {}

  /** Work on one item. */
  interface Task<T, R> {
    R apply(T item) throws IOException;
  }

  /**
   * Starts the items in their order, on deep stacks, and returns the results in it. After a failure
   * it starts no more, and throws once the others have ended, with their failures as suppressed
   * ones.
   */
  static <T, R> List<R> map(List<T> items, int threads, Task<T, R> task) throws IOException {
    AtomicBoolean failed = new AtomicBoolean();
    List<FutureTask<Optional<R>>> futures =
        items.stream().map(item -> new FutureTask<>(() -> attempt(task, item, failed))).toList();
    // Running a task that another thread has started does nothing.
    Runnable takeWhatIsLeft = () -> DeepStack.run(() -> futures.forEach(FutureTask::run));
    ExecutorService helpers = Executors.newCachedThreadPool();
    try {
      for (int thread = 1; thread < Math.min(threads, items.size()); thread++) {
        helpers.execute(takeWhatIsLeft);
      }
      takeWhatIsLeft.run();
      return results(futures);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    } finally {
      helpers.shutdown();
    }
  }

  private static <T, R> Optional<R> attempt(Task<T, R> task, T item, AtomicBoolean failed)
      throws IOException {
    try {
      return failed.get() ? Optional.empty() : Optional.of(task.apply(item));
    } catch (IOException | RuntimeException | Error e) {
      failed.set(true);
      throw e;
    }
  }

  private static <R> List<R> results(List<FutureTask<Optional<R>>> futures)
      throws IOException, InterruptedException {
    List<R> results = new ArrayList<>();
    Throwable first = null;
    for (Future<Optional<R>> future : futures) {
      try {
        future.get().ifPresent(results::add);
      } catch (ExecutionException e) {
        Throwable cause = requireNonNull(e.getCause());
        if (first == null) {
          first = cause;
        } else if (!first.equals(cause)) {
          first.addSuppressed(cause);
        }
      }
    }
    if (first instanceof IOException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    } else if (first != null) {
      throw (RuntimeException) first;
    }
    return results;
  }
}
