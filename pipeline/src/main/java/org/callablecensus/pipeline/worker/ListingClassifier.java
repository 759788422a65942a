package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.callablecensus.extractors.SnapshotCensus;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.PathFlags;
import org.callablecensus.pipeline.storage.bytes.Encoder;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.tables.FileRow;
import org.callablecensus.pipeline.storage.tables.ListingRows;
import org.callablecensus.pipeline.storage.work.ListingCodec;
import org.callablecensus.pipeline.storage.work.ParsedFile;

/** Makes the rows of one listing. */
final class ListingClassifier {
  private final Workplace place;
  private final Listing listing;
  private final Map<String, ParsedFile> parsed = new HashMap<>();
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  private final Queue<ListingRows.Builder> shares = new ConcurrentLinkedQueue<>();

  ListingClassifier(Workplace place, Listing listing) {
    this.place = place;
    this.listing = listing;
  }

  /** All that the rows depend on, but for the code. The name may be that of the root package. */
  static CacheKey keyOf(Listing listing) {
    Encoder description = new Encoder().text(listing.snapshot().repository());
    listing.files().forEach(file -> ListingCodec.describe(file, description));
    return CacheKey.of(description.take());
  }

  ListingRows run(HelperThreads threads) {
    List<String> paths = new ArrayList<>();
    for (SourceFile file : listing.files()) {
      if (file.content() instanceof Content.Stored stored) {
        ParsedFile content = place.parsed(stored);
        parsed.put(file.path(), content);
        if (content.status() == FileStatus.OK) {
          paths.add(file.path());
        }
      }
    }
    Progress.CLASSIFIED.add(listing.files().size() - paths.size());
    // The findings of a snapshot and its loaded modules take up to half the size of its source.
    HeapBudget.reserve(listing.bytes() / 2, () -> classify(paths, threads));
    ListingRows.Builder rows = new ListingRows.Builder();
    shares.forEach(rows::addAll);
    boolean typeshed = PathFlags.isTypeshed(listing);
    listing.files().forEach(file -> rows.add(fileRow(file, typeshed)));
    return rows.build();
  }

  /** Whether another run would get the same rows, whatever its heap. */
  boolean isRepeatable() {
    return faults.isEmpty() && parsed.values().stream().allMatch(ParsedFile::isRepeatable);
  }

  private void classify(List<String> paths, HelperThreads threads) {
    // The key is the same for all: ids become a snapshot's own when its rows are read.
    SnapshotCensus census =
        new SnapshotCensus(
            "",
            listing.snapshot().repository(),
            paths,
            path -> requireNonNull(parsed.get(path)).facts());
    threads.forEach(
        paths.size(),
        () -> {
          SnapshotCensus.Worker worker = census.worker();
          Consumer<Row> sink = newSink();
          return index -> classify(paths.get(index), worker, sink);
        });
    List<Consumer<Consumer<Row>>> parts = census.finishInParts();
    threads.forEach(
        parts.size(),
        () -> {
          Consumer<Row> sink = newSink();
          return index -> parts.get(index).accept(sink);
        });
  }

  /** Takes the rows of one thread, but for those of files with a fault. */
  private Consumer<Row> newSink() {
    ListingRows.Builder own = new ListingRows.Builder();
    shares.add(own);
    return row -> {
      if (!faults.containsKey(row.path())) {
        own.add(row);
      }
    };
  }

  /** A fault of ours in one file costs that file's rows, and is recorded in its status. */
  private void classify(String path, SnapshotCensus.Worker worker, Consumer<Row> sink) {
    List<Row> own = new ArrayList<>();
    try {
      worker.classify(path, own::add);
    } catch (RuntimeException | StackOverflowError e) {
      faults.put(path, "classifying it failed: " + e);
    }
    own.forEach(sink);
    Progress.CLASSIFIED.increment();
  }

  private FileRow fileRow(SourceFile file, boolean typeshed) {
    ParsedFile content = parsed.get(file.path());
    FileFlags flags = FileFlags.of(file, typeshed, content);
    FileStatus status;
    String message;
    String blob = null;
    Long bytes;
    if (file.content() instanceof Content.Stored stored) {
      String fault = faults.get(file.path());
      status = fault != null ? FileStatus.INTERNAL_ERROR : requireNonNull(content).status();
      message = fault != null ? fault : requireNonNull(content).message();
      blob = stored.blob();
      bytes = stored.bytes();
    } else {
      Content.Refused refused = (Content.Refused) file.content();
      status = refused.status();
      message = refused.message();
      bytes = refused.bytes();
    }
    return new FileRow(
        file.path(),
        status,
        message,
        blob,
        bytes,
        content == null ? null : content.lines(),
        flags.stub(),
        flags.test(),
        flags.vendored(),
        flags.generated(),
        false);
  }
}
