package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.readers.CorpusReader;
import org.callablecensus.pipeline.corpus.readers.SnapshotSeries;
import org.callablecensus.pipeline.corpus.readers.SourceQueue;
import org.callablecensus.pipeline.corpus.readers.SourceReading;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.Stager;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * Reads sources into the work area. A source that cannot be read is recorded as a failure, and does
 * not stop the others.
 */
public final class SourceReader {
  /** Each thread may hold a whole file, and the listings of a repository. */
  private static final int MAX_THREADS = 8;

  private final Settings settings;
  private final CorpusReader reader;
  private final Stager stager;
  private final Listener listener;

  /** Follows a reading as it goes on. Any of the reading's threads may call it. */
  interface Listener {
    default void packWritten(String pack) {}

    default void sourceRead() {}
  }

  private SourceReader(Settings settings, Cache facts, Listener listener) {
    this.settings = settings;
    this.listener = listener;
    this.reader = new CorpusReader(settings.readers());
    this.stager =
        new Stager(
            new Packs(settings.work()),
            facts,
            settings.maxFileBytes(),
            settings.parallelism(),
            listener::packWritten);
  }

  public static SourceReader open(Settings settings) throws IOException {
    return open(settings, new Listener() {});
  }

  static SourceReader open(Settings settings, Listener listener) throws IOException {
    return new SourceReader(settings, new RunCaches(settings).facts(), listener);
  }

  /** How many sources the driver reads at once. A worker reads one in each of its slots. */
  public static int threadsOfDriver(Settings settings) {
    return Math.min(settings.cores(), MAX_THREADS);
  }

  /**
   * Reads a batch, stores an array of its {@link StagedSource}s, and returns where that array is.
   */
  public Extent read(SourceBatch batch, int threads) throws IOException {
    try (WorkFile listings = settings.work().create(WorkArea.uniqueName("listings"));
        SourceQueue queue = reader.queue(batch.sources())) {
      List<StagedSource> read =
          ConcurrentTasks.map(
              IntStream.range(0, batch.sources().size()).boxed().toList(),
              threads,
              i -> read(batch.numbers().get(i), queue, i, listings));
      stager.flush();
      Extent stored = listings.append(Serialization.write(read.toArray(StagedSource[]::new)));
      listings.commit();
      return stored;
    }
  }

  private StagedSource read(int number, SourceQueue queue, int place, WorkFile listings)
      throws IOException {
    Stager.Intake intake = stager.intake();
    SourceReading reading = queue.read(place, intake);
    listener.sourceRead();
    Corpus corpus = SnapshotSeries.assemble(List.of(reading));
    return new StagedSource(
        number,
        reading.source(),
        corpus.listings().isEmpty()
            ? ""
            : SnapshotSeries.key(corpus.listings().get(0).snapshot().repository()),
        StoredSeries.write(corpus.listings(), listings),
        corpus.failures(),
        corpus.warnings(),
        corpus.lockEntries(),
        intake.toParse(),
        intake.fromCache());
  }
}
