package org.callablecensus.pipeline.storage.work;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import org.callablecensus.extractors.DeepStack;

/**
 * Runs tasks on a few threads with deep stacks, and makes the caller wait while all are busy. It
 * reports no failure, so it is for tasks that someone repeats if they have not ended well. After a
 * failure each task runs on the caller's thread, where the next is thrown.
 */
final class Background implements Executor {
  private final ThreadPoolExecutor pool;
  private final Semaphore idle;
  private volatile boolean failed;

  Background(int threads) {
    idle = new Semaphore(threads);
    pool =
        new ThreadPoolExecutor(
            threads, threads, 1, SECONDS, new LinkedBlockingQueue<>(), Background::thread);
    pool.allowCoreThreadTimeOut(true);
  }

  private static Thread thread(Runnable loop) {
    Thread thread = new Thread(() -> DeepStack.run(loop), "census-parser");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void execute(Runnable task) {
    if (failed) {
      task.run();
    } else {
      idle.acquireUninterruptibly();
      pool.execute(() -> attempt(task));
    }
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
