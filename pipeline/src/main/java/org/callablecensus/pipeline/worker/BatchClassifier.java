package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.List;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.tables.ListingRows;
import org.callablecensus.pipeline.storage.tables.TableSlice;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * Writes the rows of a batch of snapshots. It takes them from the cache where it can, and
 * classifies the rest.
 */
public final class BatchClassifier {
  private final Settings settings;
  private final Packs packs;
  private final Cache cache;

  /** The rows of a listing. Later snapshots use them too, for as long as no file changes. */
  private record KnownRows(Listing listing, ListingRows rows, boolean cached) {
    boolean alsoServe(Listing next) {
      return listing.snapshot().repository().equals(next.snapshot().repository())
          && listing.files().equals(next.files());
    }
  }

  private BatchClassifier(Settings settings, Cache cache) {
    this.settings = settings;
    this.packs = new Packs(settings.work());
    this.cache = cache;
  }

  public static BatchClassifier open(Settings settings, RunCaches caches) throws IOException {
    return new BatchClassifier(settings, caches.rows());
  }

  /** Runs the whole batch on one deep stack, since it may have thousands of small snapshots. */
  public RowFile classify(SnapshotBatch batch) throws IOException {
    return ConcurrentTasks.map(List.of(batch), 1, this::classifyHere).get(0);
  }

  private RowFile classifyHere(SnapshotBatch batch) throws IOException {
    WorkArea work = settings.work();
    DuplicateMarks marks = DuplicateMarks.read(work, batch.duplicates());
    long leftOut = 0;
    int reused = 0;
    try (WorkFile file = work.create(WorkArea.uniqueName("rows"))) {
      RowFileWriter rows = new RowFileWriter(file);
      for (SnapshotBatch.Range range : batch.ranges()) {
        List<Listing> listings = range.series().read(work);
        KnownRows known = null;
        for (int i = range.from(); i < range.to(); i++) {
          Listing listing = listings.get(i);
          if (known == null || !known.alsoServe(listing)) {
            known = rowsOf(listing, batch.threadsFor(listing, settings.cores()));
          } else {
            Progress.CLASSIFIED.add(listing.files().size());
          }
          for (TableSlice slice :
              TableSlice.of(listing.snapshot(), known.rows, marks.in(listings, i))) {
            rows.add(slice);
          }
          leftOut += known.rows.filesLeftOut();
          reused += known.cached ? 1 : 0;
        }
      }
      cache.flush();
      return new RowFile(batch.id(), rows.commit(), leftOut, reused);
    }
  }

  private KnownRows rowsOf(Listing listing, int threads) throws IOException {
    ListingClassifier classifier = new ListingClassifier(packs, listing, settings.proposals());
    CacheKey key = settings.cacheBytes() == null ? null : classifier.key();
    byte[] entry = key == null ? null : cache.get(key);
    if (entry != null) {
      Progress.CLASSIFIED.add(listing.files().size());
      return new KnownRows(listing, ListingRows.read(AvroBytes.decoder(entry)), true);
    }
    ListingRows rows = classifier.run(threads);
    if (key != null && classifier.isRepeatable()) {
      cache.put(key, AvroBytes.of(rows::write));
    }
    return new KnownRows(listing, rows, false);
  }
}
