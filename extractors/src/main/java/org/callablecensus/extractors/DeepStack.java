package org.callablecensus.extractors;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs work on a thread whose stack holds the deepest nesting that the extractors accept. They do
 * this themselves for each file; wrapping a whole batch saves a thread for each.
 */
public final class DeepStack {
  /** Address space only: a stack's pages are committed as they are touched. */
  private static final long STACK_BYTES = 512L << 20;

  private DeepStack() {}

  /** Returns what the work returns, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof DeepThread) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new DeepThread(task);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** As {@link #call}, for work with no result. */
  public static void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  private static final class DeepThread extends Thread {
    DeepThread(Runnable work) {
      super(null, work, "census-extractor", STACK_BYTES);
      setDaemon(true);
    }
  }
}
