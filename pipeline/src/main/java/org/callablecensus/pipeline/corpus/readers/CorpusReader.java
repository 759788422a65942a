package org.callablecensus.pipeline.corpus.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.function.IOSupplier;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.archives.ArchiveReader;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.folders.FolderReader;
import org.callablecensus.pipeline.corpus.git.CloneCache;
import org.callablecensus.pipeline.corpus.git.GitReader;
import org.callablecensus.pipeline.corpus.indexes.IndexReader;
import org.callablecensus.pipeline.corpus.indexes.PackageDownload;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.PathFilter;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/**
 * Hands each source to the reader for its kind. A source's failure is returned, not thrown.
 * Thread-safe.
 */
public final class CorpusReader {
  private static final int MAX_FILES_NAMED = 10;

  private final CloneCache clones;
  private final IndexReader indexes;
  private final @Nullable History history;

  public CorpusReader(ReaderSettings settings) {
    Path cache = Path.of(settings.cacheFolder());
    this.clones = new CloneCache(new BoundedFolder(cache.resolve("git"), settings.downloadBytes()));
    this.indexes =
        new IndexReader(new BoundedFolder(cache.resolve("releases"), settings.downloadBytes()));
    this.history = settings.history();
  }

  /** Reads several sources, with their downloads side by side. */
  public SourceQueue queue(List<Source> sources) {
    return new SourceQueue(this, sources);
  }

  PackageDownload download(Source source) throws IOException {
    return indexes.download(source, periods(source));
  }

  /** The history that applies to a source, or null if it has one snapshot. */
  private @Nullable History periods(Source source) {
    return source.date() == null && source.location().hasHistory() && !source.pin().onDisk()
        ? history
        : null;
  }

  /** Reads a source. Only a pypi: source asks for its {@code download}. */
  SourceReading read(Source source, ContentStore store, IOSupplier<PackageDownload> download) {
    List<String> warnings = new ArrayList<>();
    History periods = periods(source);
    if (history != null && source.date() == null && !source.location().hasHistory()) {
      String what =
          source.location() instanceof Location.Indexed ? "one release" : "not a git repository";
      warnings.add("it is " + what + ", so it has one snapshot and no history");
    }
    try {
      Object before = identity(source.location());
      PathFilter.Use filter = source.filter().use();
      List<Listing> listings =
          listings(new ReadRequest(source, periods, filter, store, warnings), download);
      if (!Objects.equals(before, identity(source.location()))) {
        throw new IOException("it was replaced during the run");
      }
      if (!listings.isEmpty()) {
        warnings.addAll(filter.warnings());
      }
      warnOfUnreadable(listings, warnings);
      if (!listings.isEmpty() && listings.stream().allMatch(one -> one.files().isEmpty())) {
        warnings.add("it has no Python file that counts");
      }
      return new SourceReading(source, listings, warnings, null);
    } catch (UncheckedIOException | CensusException e) {
      throw e; // The store failed, and would for every source.
    } catch (IOException | RuntimeException e) {
      // JGit and Commons Compress meet some damage with unchecked exceptions.
      return new SourceReading(
          source, List.of(), List.of(), Credentials.removeFromText(Causes.describe(e)));
    }
  }

  /**
   * The inode of a local source, which shows whether it was replaced. Fails if the source is gone.
   */
  private static @Nullable Object identity(Location location) throws IOException {
    if (!(location instanceof Location.Local local)) {
      return null;
    }
    Path part = Path.of(location instanceof Location.Git git && git.bare() ? "objects" : "");
    try {
      return Files.readAttributes(local.path().resolve(part), BasicFileAttributes.class).fileKey();
    } catch (NoSuchFileException e) {
      throw new IOException("it vanished during the run", e);
    }
  }

  private static void warnOfUnreadable(List<Listing> listings, List<String> warnings) {
    Set<String> unread = new TreeSet<>();
    for (Listing listing : listings) {
      for (SourceFile file : listing.files()) {
        if (file.content() instanceof Content.Refused refused
            && refused.status() == FileStatus.UNREADABLE) {
          unread.add(file.path() + " cannot be read: " + refused.message());
        }
      }
    }
    unread.stream().limit(MAX_FILES_NAMED).forEach(warnings::add);
    if (unread.size() > MAX_FILES_NAMED) {
      warnings.add(unread.size() + " files in all cannot be read; the files table lists them");
    }
  }

  private List<Listing> listings(ReadRequest request, IOSupplier<PackageDownload> download)
      throws IOException {
    Source source = request.source();
    Location location = source.location();
    if (location instanceof Location.Archive archive) {
      return List.of(ArchiveReader.read(archive.path(), request));
    } else if (location instanceof Location.Indexed) {
      try (PackageDownload releases = download.get()) {
        return releases.read(request);
      }
    } else if (location instanceof Location.Plain plain) {
      return List.of(new FolderReader(request).read(plain.path()));
    } else if (location instanceof Location.Remote remote) {
      return clones.use(remote.url(), source.rev(), clone -> GitReader.read(clone, request));
    }
    Location.Git git = (Location.Git) location;
    boolean namesCommits =
        request.history() != null || source.rev() != null || source.date() != null;
    return git.bare() || (namesCommits && !source.pin().onDisk())
        ? GitReader.read(git, request)
        : List.of(new FolderReader(request).readWorkTree(git.path()));
  }
}
