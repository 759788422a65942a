package org.callablecensus.pipeline.corpus.readers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.indexes.PackageDownload;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.slf4j.LoggerFactory;

/**
 * Reads a list of sources, and downloads the packages among them ahead of their turn. A download
 * mostly waits, so many run at once however few cores there are. Thread-safe.
 */
public final class SourceQueue implements AutoCloseable {
  /** How many packages this process downloads at once, over all its queues. */
  public static final int DOWNLOADS_AT_ONCE = 16;

  /**
   * How many packages may wait to be read. The cache must keep those even beyond its bound, but
   * with too few, one slow download would leave the other threads idle.
   */
  private static final int MAX_AHEAD = 4 * DOWNLOADS_AT_ONCE;

  private static final Executor DOWNLOADERS =
      Executors.newFixedThreadPool(
          DOWNLOADS_AT_ONCE,
          task -> {
            Thread thread = new Thread(task, "download");
            thread.setDaemon(true);
            return thread;
          });

  private final CorpusReader reader;
  private final List<Source> sources;

  /** The downloads that have been started and not yet taken, by their places in the list. */
  private final Map<Integer, CompletableFuture<PackageDownload>> waiting = new HashMap<>();

  /** The first place in the list whose download, if it needs one, has not been started. */
  private int next;

  SourceQueue(CorpusReader reader, List<Source> sources) {
    this.reader = reader;
    this.sources = sources;
  }

  /** Reads the source at a place in the list. Ask for each place once, and roughly in order. */
  public SourceReading read(int place, ContentStore store) {
    startDownloads(place);
    SourceReading reading = reader.read(sources.get(place), store, () -> await(place));
    Progress.SOURCES_READ.increment();
    return reading;
  }

  /** Drops the downloads that nobody will read now. */
  @Override
  public synchronized void close() {
    for (CompletableFuture<PackageDownload> download : waiting.values()) {
      if (!download.cancel(false) && !download.isCompletedExceptionally()) {
        release(download.join());
      }
    }
    waiting.clear();
  }

  private synchronized void startDownloads(int needed) {
    for (; next < sources.size() && (next <= needed || waiting.size() < MAX_AHEAD); next++) {
      Source source = sources.get(next);
      if (source.location() instanceof Location.Indexed) {
        CompletableFuture<PackageDownload> result = new CompletableFuture<>();
        waiting.put(next, result);
        DOWNLOADERS.execute(() -> download(source, result));
      }
    }
  }

  private void download(Source source, CompletableFuture<PackageDownload> result) {
    if (result.isCancelled()) {
      return;
    }
    try {
      PackageDownload download = reader.download(source);
      if (!result.complete(download)) {
        release(download);
      }
    } catch (IOException | RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }

  private PackageDownload await(int place) throws IOException {
    try {
      PackageDownload download = find(place).get();
      forget(place);
      return download;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("it was interrupted");
    } catch (ExecutionException e) {
      forget(place);
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException(Causes.describe(requireNonNull(e.getCause())), e);
    }
  }

  private synchronized CompletableFuture<PackageDownload> find(int place) {
    return requireNonNull(waiting.get(place));
  }

  private synchronized void forget(int place) {
    waiting.keySet().remove(place);
  }

  private static void release(PackageDownload download) {
    try {
      download.close();
    } catch (IOException e) {
      LoggerFactory.getLogger(SourceQueue.class).warn("A download was not released", e);
    }
  }
}
