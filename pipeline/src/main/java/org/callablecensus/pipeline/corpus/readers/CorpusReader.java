package org.callablecensus.pipeline.corpus.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.archives.ArchiveReader;
import org.callablecensus.pipeline.corpus.folders.FolderWalk;
import org.callablecensus.pipeline.corpus.git.Clones;
import org.callablecensus.pipeline.corpus.git.GitReader;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/** Reads sources, any number at once. One that fails says so in its reading. */
public final class CorpusReader {
  private final Clones clones;
  private final @Nullable History history;

  public CorpusReader(ReaderSettings settings) {
    this.clones = new Clones(Path.of(settings.cacheFolder(), "git"));
    this.history = settings.history();
  }

  public Reading read(Source source, ContentStore store) {
    List<String> warnings = new ArrayList<>();
    try {
      List<Listing> listings = listings(source, store, warnings::add);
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

  private List<Listing> listings(Source source, ContentStore store, Consumer<String> warnings)
      throws IOException {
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
