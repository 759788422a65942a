package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.callablecensus.extractors.DeepStack;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work on one element among threads. Beam spreads elements, but it cannot split a
 * snapshot, whose names resolve in shared memory, or the reading that the driver does.
 */
final class ConcurrentTasks<T, R> {
  private final List<T> items;
  private final Task<T, R> task;
  private final List<R> results;
  private final AtomicInteger nextItem = new AtomicInteger();
  private int threadsAtWork;
  private volatile @Nullable Throwable failure;

  /** Work on one item. */
  interface Task<T, R> {
    R apply(T item) throws IOException;
  }

  private ConcurrentTasks(List<T> items, int threads, Task<T, R> task) {
    this.items = items;
    this.task = task;
    this.results = new ArrayList<>(Collections.nCopies(items.size(), null));
    this.threadsAtWork = threads;
  }

  /**
   * Starts the items in their order, on deep stacks, and returns the results in the same order. No
   * item is started after a failure. An {@link Error} is thrown at once. An exception is thrown
   * when the other threads have ended, with their exceptions as suppressed ones.
   */
  static <T, R> List<R> map(List<T> items, int threads, Task<T, R> task) throws IOException {
    int needed = Math.max(1, Math.min(threads, items.size()));
    ConcurrentTasks<T, R> tasks = new ConcurrentTasks<>(items, needed, task);
    if (needed == 1) {
      tasks.work();
    } else {
      for (int i = 0; i < needed; i++) {
        Thread thread = new Thread(tasks::work, "census-task");
        thread.setDaemon(true);
        thread.start();
      }
    }
    return tasks.awaitResults();
  }

  private void work() {
    try {
      DeepStack.run(this::takeItems);
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      leave();
    }
  }

  private void takeItems() {
    try {
      for (int i; failure == null && (i = nextItem.getAndIncrement()) < items.size(); ) {
        results.set(i, task.apply(items.get(i)));
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  /** Recording an error allocates nothing, because the heap may be full. */
  private synchronized void fail(Throwable thrown) {
    Throwable earlier = failure;
    if (earlier instanceof Error) {
      return;
    }
    if (earlier == null || thrown instanceof Error) {
      failure = thrown;
    } else if (!earlier.equals(thrown)) {
      earlier.addSuppressed(thrown);
    }
  }

  private synchronized void leave() {
    threadsAtWork--;
    notifyAll();
  }

  private synchronized List<R> awaitResults() throws IOException {
    try {
      while (threadsAtWork > 0 && !(failure instanceof Error)) {
        wait();
      }
    } catch (InterruptedException e) {
      fail(Threads.interrupted());
    }
    Throwable thrown = failure;
    if (thrown != null) {
      throw Causes.rethrow(thrown);
    }
    return results;
  }
}
