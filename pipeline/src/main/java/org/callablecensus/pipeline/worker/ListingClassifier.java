package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.callablecensus.extractors.CustomProposal;
import org.callablecensus.extractors.SnapshotCensus;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.SnapshotLayout;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.storage.cache.CacheKey;
import org.callablecensus.pipeline.storage.tables.FileRow;
import org.callablecensus.pipeline.storage.tables.ListingRows;
import org.callablecensus.pipeline.storage.work.ListingCodec;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.ParsedFile;

/** Makes the rows of one listing, which is the list of a snapshot's files. */
final class ListingClassifier {
  /**
   * A thread takes long runs of neighbouring files. Neighbours import the same modules, and each
   * thread has to load those for itself.
   */
  private static final int RUNS_OF_FILES_PER_THREAD = 8;

  private final Packs packs;
  private final Listing listing;
  private final List<CustomProposal> proposals;
  private final Map<String, ParsedFile> parsed = new HashMap<>();
  private final Map<String, String> faults = new ConcurrentHashMap<>();

  ListingClassifier(Packs packs, Listing listing, List<CustomProposal> proposals) {
    this.proposals = proposals;
    this.packs = packs;
    this.listing = listing;
  }

  /**
   * Returns the cache key, a hash of everything except our code that the rows depend on. The
   * repository's name is part of it, because it may be the name of the root package.
   */
  CacheKey key() throws IOException {
    return CacheKey.of(
        AvroBytes.of(
            out -> {
              out.writeString(listing.snapshot().repository());
              out.writeInt(proposals.size());
              for (CustomProposal own : proposals) {
                out.writeString(
                    String.join(
                        " ", own.name(), own.like(), own.cannot().toString(), own.template()));
              }
              for (SourceFile file : listing.files()) {
                ListingCodec.describe(file, out);
              }
            }));
  }

  ListingRows run(int threads) throws IOException {
    List<String> paths = new ArrayList<>();
    for (SourceFile file : listing.files()) {
      if (file.content() instanceof Content.Stored stored) {
        ParsedFile content = packs.parsed(stored.pack(), stored.slot());
        parsed.put(file.path(), content);
        if (content.status() == FileStatus.OK) {
          paths.add(file.path());
        }
      }
    }
    Progress.CLASSIFIED.add(listing.files().size() - paths.size());
    // The findings of a snapshot and its loaded modules take up to half the size of its source.
    List<ListingRows.Block> blocks =
        HeapBudget.within(listing.bytes() / 2, () -> classify(paths, threads));
    SnapshotLayout layout = SnapshotLayout.of(listing);
    blocks.addAll(
        ListingRows.encode(
            rows -> listing.files().forEach(file -> rows.accept(fileRow(file, layout)))));
    return new ListingRows(listing.files().size() - paths.size() + (long) faults.size(), blocks);
  }

  /** Whether another run would get the same rows, whatever its heap. */
  boolean isRepeatable() {
    return faults.isEmpty() && parsed.values().stream().allMatch(ParsedFile::isRepeatable);
  }

  private List<ListingRows.Block> classify(List<String> paths, int threads) throws IOException {
    // The snapshot's key is left empty, so that the rows can be cached. TableSlice later makes the
    // ids unique.
    SnapshotCensus census =
        new SnapshotCensus(
            "",
            listing.snapshot().repository(),
            paths,
            path -> requireNonNull(parsed.get(path)).facts(),
            proposals);
    ThreadLocal<SnapshotCensus.Worker> workers = ThreadLocal.withInitial(census::worker);
    List<Consumer<Consumer<Row>>> runs = new ArrayList<>();
    int size = threads == 1 ? paths.size() : 1 + paths.size() / threads / RUNS_OF_FILES_PER_THREAD;
    for (int from = 0; from < paths.size(); from += size) {
      List<String> run = paths.subList(from, Math.min(paths.size(), from + size));
      runs.add(rows -> run.forEach(path -> classify(path, workers.get(), rows)));
    }
    List<ListingRows.Block> blocks = encode(runs, threads);
    blocks.addAll(encode(census.finishInParts(), threads));
    return blocks;
  }

  private static List<ListingRows.Block> encode(List<Consumer<Consumer<Row>>> parts, int threads)
      throws IOException {
    List<ListingRows.Block> blocks = new ArrayList<>();
    ConcurrentTasks.map(
            parts, threads, part -> ListingRows.encode(rows -> part.accept(rows::accept)))
        .forEach(blocks::addAll);
    return blocks;
  }

  /**
   * Classifies one file. If our code fails on it, the file gets no rows, and its status records the
   * failure.
   */
  private void classify(String path, SnapshotCensus.Worker worker, Consumer<Row> sink) {
    List<Row> own = new ArrayList<>();
    try {
      worker.classify(path, own::add);
    } catch (RuntimeException | StackOverflowError e) {
      faults.put(path, "classifying it failed: " + e);
      own.clear();
    }
    own.forEach(sink);
    Progress.CLASSIFIED.increment();
  }

  private FileRow fileRow(SourceFile file, SnapshotLayout layout) {
    ParsedFile content = parsed.get(file.path());
    FileFlags flags = FileFlags.of(file, layout, content);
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
        false,
        status == FileStatus.OK ? requireNonNull(content).annotations() : null);
  }
}
