package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Works through a list on several threads. */
public final class Parallel {
  private Parallel() {}

  /** Work on one element. */
  public interface Task<T, R> {
    R apply(T element) throws IOException;
  }

  /**
   * Starts the elements in their order, and returns the results in it. After a failure it starts no
   * more, and throws when the others have ended. A task's parallel streams use the same threads.
   */
  public static <T, R> List<R> map(List<T> elements, int threads, Task<T, R> task)
      throws IOException {
    List<R> results = new ArrayList<>(Collections.nCopies(elements.size(), null));
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < results.size(); ) {
              results.set(i, task.apply(elements.get(i)));
            }
          } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      List<CompletableFuture<Void>> loops = new ArrayList<>();
      for (int i = Math.min(threads, elements.size()); i > 0; i--) {
        loops.add(CompletableFuture.runAsync(loop, pool));
      }
      loops.forEach(CompletableFuture::join);
    } finally {
      pool.shutdown();
    }
    rethrow(failure.get());
    return results;
  }

  private static void rethrow(@Nullable Throwable thrown) throws IOException {
    if (thrown instanceof IOException e) {
      throw e;
    } else if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
  }
}
