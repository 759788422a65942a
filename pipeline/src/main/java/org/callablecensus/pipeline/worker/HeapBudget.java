package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Makes large pieces of work in one process take turns, so that together they fit its heap. */
final class HeapBudget {
  private static final int BUDGET_MIB =
      (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() >> 20) * 2 / 3);

  private static final Semaphore FREE_MIB = new Semaphore(BUDGET_MIB, true);

  private HeapBudget() {}

  interface Work<T> {
    T run() throws IOException;
  }

  /** Runs work when this many bytes are free; work that needs more than all of them runs alone. */
  static <T> T within(long bytes, Work<T> work) throws IOException {
    // Even the least work waits for work that runs alone, or it might be the one to run out.
    int mib = (int) Math.min(BUDGET_MIB, 1 + (bytes >> 20));
    FREE_MIB.acquireUninterruptibly(mib);
    try {
      return work.run();
    } finally {
      FREE_MIB.release(mib);
    }
  }
}
