package org.callablecensus.pipeline.worker;

import java.util.concurrent.Semaphore;

/** Makes large pieces of work in one process take turns, so that together they fit its heap. */
public final class HeapBudget {
  private static final int BUDGET_MIB =
      (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() >> 20) * 2 / 3);

  private static final Semaphore FREE_MIB = new Semaphore(BUDGET_MIB, true);

  private HeapBudget() {}

  /** Runs work when this many bytes are free; work that needs more than all of them runs alone. */
  public static void reserve(long bytes, Runnable work) {
    // Even the least work waits for work that runs alone, or it might be the one to run out.
    int mib = (int) Math.min(BUDGET_MIB, 1 + (bytes >> 20));
    FREE_MIB.acquireUninterruptibly(mib);
    try {
      work.run();
    } finally {
      FREE_MIB.release(mib);
    }
  }
}
