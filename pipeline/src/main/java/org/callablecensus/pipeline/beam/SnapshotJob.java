package org.callablecensus.pipeline.beam;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.callablecensus.extractors.DeepStack;
import org.callablecensus.extractors.Extraction;
import org.callablecensus.extractors.SnapshotCensus;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.PathFlags;
import org.callablecensus.pipeline.storage.tables.FileRow;
import org.callablecensus.pipeline.storage.tables.ShardWriter;
import org.callablecensus.pipeline.storage.work.Assignment;
import org.callablecensus.pipeline.storage.work.Extractions;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.HeapBudget;
import org.callablecensus.pipeline.worker.HelperThreads;

/** Writes all the rows of one snapshot, in the order of its paths whatever the threads do. */
final class SnapshotJob {
  private final Listing listing;
  private final BitSet copies;
  private final ShardWriter tables;
  private final Map<String, Extraction> extractions = new HashMap<>();
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  private final Map<Integer, List<Row>> waiting = new HashMap<>();
  private int written;
  private long leftOut;

  SnapshotJob(Assignment assignment, ShardWriter tables) {
    this.listing = assignment.listing();
    this.copies = assignment.copies();
    this.tables = tables;
  }

  /** Returns how many files have another status than ok. */
  long run(WorkArea work, Map<String, String> extractionPacks, HelperThreads threads) {
    tables.start(listing.snapshot());
    // The facts and the findings of a snapshot together take up to half the size of its source.
    HeapBudget.reserve(
        listing.bytes() / 2,
        () -> {
          load(work, extractionPacks);
          DeepStack.run(() -> classify(threads));
          writeFiles();
          extractions.clear();
        });
    return leftOut;
  }

  private void load(WorkArea work, Map<String, String> extractionPacks) {
    Map<String, Map<Integer, List<String>>> paths = new HashMap<>();
    for (SourceFile file : listing.files()) {
      if (file.content() instanceof Content.Stored stored) {
        paths
            .computeIfAbsent(stored.pack(), pack -> new HashMap<>())
            .computeIfAbsent(stored.slot(), slot -> new ArrayList<>(1))
            .add(file.path());
      }
    }
    paths.forEach(
        (pack, bySlot) -> {
          try {
            Packs.read(
                work,
                requireNonNull(extractionPacks.get(pack), () -> pack + " was never parsed"),
                bySlot,
                (sharers, entry) -> {
                  Extraction extraction = Extractions.decode(entry);
                  sharers.forEach(path -> extractions.put(path, extraction));
                });
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void classify(HelperThreads threads) {
    List<String> paths =
        listing.files().stream().map(SourceFile::path).filter(this::parsed).toList();
    Progress.CLASSIFIED.add(listing.files().size() - paths.size());
    Snapshot snapshot = listing.snapshot();
    SnapshotCensus census =
        new SnapshotCensus(
            snapshot.repository() + "@" + snapshot.asOf(),
            snapshot.repository(),
            paths,
            path -> requireNonNull(extractions.get(path)).facts());
    threads.forEach(
        paths.size(),
        () -> {
          SnapshotCensus.Worker worker = census.worker();
          return index -> writeInTurn(index, rowsOf(paths.get(index), worker));
        });
    census.finish(
        row -> {
          if (!faults.containsKey(row.path())) {
            tables.write(row);
          }
        });
  }

  private boolean parsed(String path) {
    Extraction extraction = extractions.get(path);
    return extraction != null && extraction.status() == FileStatus.OK;
  }

  /** A fault of ours in one file costs that file's rows, and is recorded in its status. */
  private List<Row> rowsOf(String path, SnapshotCensus.Worker worker) {
    List<Row> rows = new ArrayList<>();
    try {
      worker.classify(path, rows::add);
    } catch (RuntimeException | StackOverflowError e) {
      faults.put(path, "classifying it failed: " + e);
      rows.clear();
    }
    Progress.CLASSIFIED.increment();
    return rows;
  }

  private synchronized void writeInTurn(int index, List<Row> rows) {
    waiting.put(index, rows);
    for (List<Row> next; (next = waiting.remove(written)) != null; written++) {
      next.forEach(tables::write);
    }
  }

  private void writeFiles() {
    boolean typeshed = PathFlags.isTypeshed(listing);
    for (int i = 0; i < listing.files().size(); i++) {
      SourceFile file = listing.files().get(i);
      FileRow row = fileRow(file, PathFlags.of(file.path(), typeshed), copies.get(i));
      leftOut += row.status() == FileStatus.OK ? 0 : 1;
      tables.write(row);
    }
  }

  private FileRow fileRow(SourceFile file, PathFlags flags, boolean copy) {
    String path = file.path();
    String blob = null;
    Long bytes;
    Extraction extraction;
    if (file.content() instanceof Content.Stored stored) {
      blob = stored.blob();
      bytes = stored.bytes();
      extraction = requireNonNull(extractions.get(path));
    } else {
      Content.Refused refused = (Content.Refused) file.content();
      bytes = refused.bytes();
      extraction =
          new Extraction(refused.status(), refused.message(), null, false, false, new byte[0]);
    }
    String fault = faults.get(path);
    return new FileRow(
        path,
        fault != null ? FileStatus.INTERNAL_ERROR : extraction.status(),
        fault != null ? fault : extraction.message(),
        blob,
        bytes,
        extraction.lines(),
        path.endsWith(".pyi"),
        flags.test(),
        flags.vendored(),
        flags.generated() || extraction.generated(),
        copy && !extraction.trivial());
  }
}
