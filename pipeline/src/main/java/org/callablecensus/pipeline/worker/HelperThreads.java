package org.callablecensus.pipeline.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.callablecensus.extractors.DeepStack;

/**
 * The thread of one shard, and the helpers that it takes on while cores of this process are idle.
 * The names of a snapshot resolve in shared memory, so Beam cannot split it among workers.
 */
public final class HelperThreads implements AutoCloseable {
  /** A helper starts with an empty cache of modules, which a few files do not repay. */
  private static final int MIN_TASKS_FOR_HELPER = 32;

  private static final AtomicInteger BUSY = new AtomicInteger();

  private final int cores;

  public HelperThreads(int cores) {
    this.cores = cores;
    BUSY.incrementAndGet();
  }

  /** Does the tasks from 0 to {@code count - 1}, with one worker for each thread. */
  public void forEach(int count, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    try {
      IntConsumer worker = workers.get();
      for (int task; (task = next.getAndIncrement()) < count; ) {
        if (count - task > MIN_TASKS_FOR_HELPER && takeIdleCore()) {
          helpers.add(
              CompletableFuture.runAsync(
                  () -> DeepStack.run(() -> help(next, count, workers)),
                  work -> new Thread(work, "census-helper").start()));
        }
        worker.accept(task);
      }
    } finally {
      next.set(count);
      CompletableFuture.allOf(helpers.toArray(CompletableFuture[]::new)).join();
    }
  }

  @Override
  public void close() {
    BUSY.decrementAndGet();
  }

  private boolean takeIdleCore() {
    int busy = BUSY.get();
    return busy < cores && BUSY.compareAndSet(busy, busy + 1);
  }

  /** Works until the tasks run out, or until another shard needs the core. */
  private void help(AtomicInteger next, int count, Supplier<IntConsumer> workers) {
    try {
      IntConsumer worker = workers.get();
      for (int task; BUSY.get() <= cores && (task = next.getAndIncrement()) < count; ) {
        worker.accept(task);
      }
    } finally {
      BUSY.decrementAndGet();
    }
  }
}
