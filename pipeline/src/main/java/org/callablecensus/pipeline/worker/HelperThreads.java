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
    Stretches stretches = new Stretches(count);
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    try {
      IntConsumer worker = workers.get();
      Stretches.Stretch own = stretches.join();
      for (int task; (task = own.next()) >= 0; ) {
        if (stretches.left() > MIN_TASKS_FOR_HELPER && takeIdleCore()) {
          helpers.add(
              CompletableFuture.runAsync(
                  () -> DeepStack.run(() -> help(stretches, workers)),
                  work -> new Thread(work, "census-helper").start()));
        }
        worker.accept(task);
      }
    } finally {
      stretches.cancel();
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
  private void help(Stretches stretches, Supplier<IntConsumer> workers) {
    try {
      IntConsumer worker = workers.get();
      Stretches.Stretch own = stretches.join();
      for (int task; BUSY.get() <= cores && (task = own.next()) >= 0; ) {
        worker.accept(task);
      }
    } finally {
      BUSY.decrementAndGet();
    }
  }
}
