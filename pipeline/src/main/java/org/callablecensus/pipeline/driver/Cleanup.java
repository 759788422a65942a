package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.storage.result.OutputFolder;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.reports.store.Database;

/**
 * Stops a run's job and removes its temporary files when it ends, be it by an error, Ctrl-C or
 * SIGTERM.
 */
final class Cleanup implements AutoCloseable {
  private final Job job;
  private final WorkArea work;
  private final Observer observer;
  private final Thread hook;

  Cleanup(
      Job job,
      WorkArea work,
      OutputFolder output,
      Observer observer,
      Runnable ifReportsAreMissing) {
    this.job = job;
    this.work = work;
    this.observer = observer;
    this.hook = new Thread(() -> abandon(output, ifReportsAreMissing), "census-cleanup");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is deleting the files that this thread used. Wait for the process to end, so that
      // the errors that this has caused are not reported.
      while (true) {
        LockSupport.park();
      }
    }
    // Only a failed run still has a job, and it reports its own error in place of a warning.
    job.cancel(warning -> {});
    try {
      work.delete();
    } catch (IOException ignored) {
      // A successful run has already warned of this, and a failed run reports its own error.
    }
  }

  /** Runs in the shutdown hook, and does not wait for the threads that are still at work. */
  private void abandon(OutputFolder output, Runnable ifReportsAreMissing) {
    job.cancel(observer::warn);
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroy); // Such as git.
    try (output) {
      work.delete();
      try (var spills =
          Files.newDirectoryStream(
              Path.of(System.getProperty("java.io.tmpdir")), Database.SPILLS + "*")) {
        for (Path spill : spills) {
          Folders.delete(spill);
        }
      }
    } catch (IOException ignored) {
      // The next run removes what is left.
    }
    if (output.lacksReports()) {
      ifReportsAreMissing.run();
    }
  }
}
