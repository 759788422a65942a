package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.callablecensus.pipeline.storage.result.OutputFolder;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Removes a run's temporary files when it ends, be it by an error or by Ctrl-C. */
final class Cleanup implements AutoCloseable {
  private final WorkArea work;
  private final Thread hook;

  Cleanup(WorkArea work, OutputFolder output) {
    this.work = work;
    this.hook = new Thread(() -> abandon(output), "census-cleanup");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has pulled the files from under this thread, whose errors are then no news.
      while (true) {
        LockSupport.park();
      }
    }
    work.delete();
  }

  private void abandon(OutputFolder output) {
    try (output) {
      work.delete();
    } catch (IOException ignored) {
      // The next run removes what is left.
    }
  }
}
