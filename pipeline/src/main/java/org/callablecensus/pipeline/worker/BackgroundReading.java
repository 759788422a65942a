package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Threads;
import org.callablecensus.pipeline.storage.work.Extent;
import org.jspecify.annotations.Nullable;

/**
 * Reads the driver's sources while a job in the same process starts, and offers that job the packs
 * that are ready to parse. Only cores that the reading does not need are given packs, so that the
 * two together keep within {@code --jobs}.
 */
public final class BackgroundReading implements SourceReader.Listener {
  private final int readingThreads;
  private final Queue<String> packs = new ArrayDeque<>();
  private int sourcesLeft;
  private @Nullable Extent result;
  private @Nullable Throwable failure;

  BackgroundReading(int sources, int readingThreads) {
    this.sourcesLeft = sources;
    this.readingThreads = readingThreads;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is kept for await().
  public static BackgroundReading start(Settings settings, SourceBatch batch) {
    BackgroundReading reading =
        new BackgroundReading(batch.sources().size(), SourceReader.threadsOfDriver(settings));
    Threads.start("census-reading", () -> reading.read(settings, batch));
    return reading;
  }

  private boolean read(Settings settings, SourceBatch batch) {
    try {
      end(SourceReader.open(settings, this).read(batch, readingThreads), null);
    } catch (IOException | RuntimeException | Error e) {
      end(null, e);
    }
    return true;
  }

  synchronized void end(@Nullable Extent result, @Nullable Throwable failure) {
    this.result = result;
    this.failure = failure;
    notifyAll();
  }

  @Override
  public synchronized void packWritten(String pack) {
    packs.add(pack);
    notifyAll();
  }

  @Override
  public synchronized void sourceRead() {
    sourcesLeft--;
    notifyAll();
  }

  /**
   * Waits until there is a pack to parse and this core is free for it. Empty once the reading has
   * ended: the packs that are left then take the usual way through the job.
   *
   * @param core a number from 0 to one less than the run's cores
   */
  public synchronized Optional<String> nextPack(int core) throws IOException {
    while (result == null && failure == null) {
      if (!packs.isEmpty() && core >= Math.min(readingThreads, sourcesLeft)) {
        return Optional.of(packs.remove());
      }
      awaitChange();
    }
    return Optional.empty();
  }

  /** Returns what {@link SourceReader#read} has returned, or throws what it has thrown. */
  public synchronized Extent await() throws IOException {
    while (result == null) {
      if (failure != null) {
        throw Causes.rethrow(failure);
      }
      awaitChange();
    }
    return result;
  }

  @SuppressWarnings("WaitNotInLoop") // The callers have the loops.
  private void awaitChange() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }
}
