package org.callablecensus.pipeline.storage.work;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/**
 * Runs tasks on a few threads, and makes the caller wait while all are busy. It reports no failure,
 * so it is for tasks that someone repeats if they have not ended well. After a failure each task
 * runs on the caller's thread, where the next is thrown.
 */
final class Background implements Executor {
  private final Semaphore idle;
  private volatile boolean failed;

  Background(int threads) {
    idle = new Semaphore(threads);
  }

  @Override
  public void execute(Runnable task) {
    if (failed) {
      task.run();
      return;
    }
    Thread thread = new Thread(() -> attempt(task), "census-parser");
    thread.setDaemon(true);
    idle.acquireUninterruptibly();
    thread.start();
  }

  private void attempt(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      failed = true;
    } finally {
      idle.release();
    }
  }
}
