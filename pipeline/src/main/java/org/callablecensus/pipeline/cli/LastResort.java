package org.callablecensus.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/**
 * Ends the process, with one message, when any thread dies of an {@link Error}. Other threads might
 * otherwise wait for that one for ever.
 */
final class LastResort implements Thread.UncaughtExceptionHandler {
  private final PrintWriter err;
  private final Thread mainThread = Thread.currentThread();

  // The message is ready beforehand, because other threads may keep the heap full.
  private final byte[] outOfMemory = (Errors.OUT_OF_MEMORY + "\n").getBytes(UTF_8);
  private final OutputStream standardError = new FileOutputStream(FileDescriptor.err);

  /** Given up so that the run's files can be removed. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve = new byte[2 << 20];

  private boolean ending;

  LastResort(PrintWriter err) {
    this.err = err;
    // After Ctrl-C an error is no news, and exiting a second time would block.
    Runtime.getRuntime().addShutdownHook(new Thread(this::startEnding));
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    if (!(thrown instanceof Error) && !thread.equals(mainThread)) {
      thrown.printStackTrace(err); // A library's own thread, without which the run may go on.
      return;
    }
    if (!startEnding()) {
      return;
    }
    reserve = null;
    try {
      report(thrown);
    } finally {
      try {
        System.exit(ExitCode.SOFTWARE);
      } finally {
        Runtime.getRuntime().halt(ExitCode.SOFTWARE);
      }
    }
  }

  /** Ends the process after a command has returned, or waits for the error that is ending it. */
  void exit(int status) {
    if (startEnding()) {
      System.exit(status);
    }
    while (true) {
      LockSupport.park();
    }
  }

  private synchronized boolean startEnding() {
    boolean first = !ending;
    ending = true;
    return first;
  }

  private void report(Throwable thrown) {
    try {
      if (!(thrown instanceof OutOfMemoryError)) {
        Errors.failed(thrown, err);
        return;
      }
    } catch (OutOfMemoryError whileReporting) {
      // The message below then says what is most likely the cause.
    }
    try {
      standardError.write(outOfMemory);
    } catch (IOException ignored) {
      // There is nowhere else to say it.
    }
  }
}
