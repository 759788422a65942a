package org.callablecensus.pipeline;

import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Helpers for work in the background. */
public final class Threads {
  private Threads() {}

  /** Runs work on a thread of its own, which does not keep the process alive. */
  public static <T> Future<T> start(String name, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Turns an {@link InterruptedException} into one that I/O may throw, and keeps the interrupt. */
  public static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("the run was interrupted");
  }
}
