package org.callablecensus.pipeline.corpus.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/** Reads all the sources of a run. One that fails is recorded, and does not stop the others. */
public final class CorpusReader {
  /** Reading waits on the disk or a server, and each thread may hold a whole file. */
  private static final int MAX_THREADS = 8;

  private final ContentStore store;
  private final Clones clones;
  private final @Nullable History history;

  public CorpusReader(ContentStore store, Path cloneFolder, @Nullable History history) {
    this.store = store;
    this.clones = new Clones(cloneFolder);
    this.history = history;
  }

  public Corpus read(List<Source> sources, int jobs) {
    // Parallel streams run in the pool of the task that starts them, the nested ones too.
    ForkJoinPool pool = new ForkJoinPool(Math.min(jobs, MAX_THREADS));
    try {
      return Series.assemble(
          pool.submit(() -> sources.parallelStream().map(this::attempt).toList()).join());
    } finally {
      pool.shutdownNow();
    }
  }

  private Reading attempt(Source source) {
    List<String> warnings = new ArrayList<>();
    try {
      List<Listing> listings = listings(source, warnings::add);
      if (!listings.isEmpty() && listings.stream().allMatch(one -> one.files().isEmpty())) {
        warnings.add("it has no .py or .pyi file that counts");
      }
      return new Reading(source, listings, warnings, null);
    } catch (UncheckedIOException | CensusException e) {
      throw e; // The store failed, and would for every source.
    } catch (IOException | RuntimeException e) {
      // JGit and Commons Compress meet some damage with unchecked exceptions.
      return new Reading(
          source, List.of(), List.of(), Credentials.removeFromText(Causes.describe(e)));
    }
  }

  private List<Listing> listings(Source source, Consumer<String> warnings) throws IOException {
    History periods = source.date() == null ? history : null;
    Location location = source.location();
    if (periods != null && !location.isGit()) {
      warnings.accept("it is not a git repository, so it has one snapshot and no history");
    }
    if (location instanceof Location.Archive archive) {
      return List.of(ArchiveReader.read(archive.path(), source, store, warnings));
    }
    if (location instanceof Location.Plain plain) {
      List<SourceFile> files = FolderWalk.read(plain.path(), source.filter(), store, warnings);
      return List.of(new Listing(unversioned(source), files));
    }
    Location.Git git =
        location instanceof Location.Remote remote
            ? new Location.Git(clones.get(remote.url(), source.rev()), true)
            : (Location.Git) location;
    if (git.bare() || periods != null || source.rev() != null || source.date() != null) {
      try (GitReader reader = new GitReader(git, source)) {
        return reader.read(periods, store, warnings);
      }
    }
    List<SourceFile> files = FolderWalk.read(git.path(), source.filter(), store, warnings);
    return List.of(new Listing(ofWorkTree(git, source, files, warnings), files));
  }

  private static Snapshot ofWorkTree(
      Location.Git git, Source source, List<SourceFile> files, Consumer<String> warnings) {
    String why = "its Python files differ from HEAD (--rev HEAD counts the commit)";
    try (GitReader reader = new GitReader(git, source)) {
      Snapshot head = reader.headIfUnchanged(files);
      if (head != null) {
        return head;
      }
    } catch (IOException e) {
      why = "its .git cannot be read (" + Causes.reason(e) + ")";
    }
    warnings.accept(why + ", so it is counted as it stands today, with no revision");
    return unversioned(source);
  }

  private static Snapshot unversioned(Source source) {
    return new Snapshot(
        source.repository(),
        source.date() != null ? source.date() : Days.today(),
        null,
        null,
        null,
        source.label());
  }
}
