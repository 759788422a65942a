package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.archives.ArchiveReader;
import org.callablecensus.pipeline.corpus.archives.ArchiveReader.Unpacked;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.indexes.Releases.Release;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/**
 * The releases that a source asks for, downloaded and ready to be read. The constructor waits for
 * the network and {@link #read} for the processor, so different threads can do the two.
 */
public final class PackageDownload implements Closeable {
  /** A release, and the day that it stands for if that is not its own. */
  private record Pick(Release release, @Nullable LocalDate day) {}

  private record Contents(IndexFile file, String sha256, Unpacked archive) {}

  private final Source source;
  private final RetryingClient http;
  private final BoundedFolder cache;
  private final List<String> warnings = new ArrayList<>();
  private final Releases releases;
  private final List<Pick> picks;

  /**
   * The file of the first pick, held so that the cache keeps it. The older releases of a history
   * are not held, since those of many packages could exceed the cache's bound by far.
   */
  private final @Nullable CachedFile first;

  PackageDownload(
      Source source, @Nullable History history, RetryingClient http, BoundedFolder cache)
      throws IOException {
    Location.Indexed wanted = (Location.Indexed) source.location();
    this.source = source;
    this.http = http;
    this.cache = cache;
    this.releases = new Releases(PackageFiles.of(wanted, http, warnings::add));
    this.picks = pick(wanted.version(), history);
    for (Release older : picks.stream().map(Pick::release).distinct().skip(1).toList()) {
      fetch(older).close();
    }
    this.first = picks.isEmpty() ? null : fetch(picks.get(0).release);
  }

  /** One snapshot, or with a history one for each period. */
  public List<Listing> read(ReadRequest request) throws IOException {
    warnings.forEach(request::warn);
    Map<Release, Contents> unpacked = new HashMap<>();
    List<Listing> listings = new ArrayList<>();
    for (Pick pick : picks) {
      Contents contents = unpacked.get(pick.release);
      if (contents == null && unpacked.isEmpty()) {
        contents = unpack(requireNonNull(first), request);
      } else if (contents == null) {
        try (CachedFile older = fetch(pick.release)) {
          contents = unpack(older, request);
        }
      }
      unpacked.put(pick.release, contents);
      listings.add(new Listing(snapshot(pick, contents, request), contents.archive.files()));
    }
    return listings;
  }

  @Override
  public void close() throws IOException {
    if (first != null) {
      first.close();
    }
  }

  private List<Pick> pick(@Nullable String version, @Nullable History history) throws IOException {
    LocalDate asOf = source.date();
    if (version != null || (asOf == null && history == null)) {
      return List.of(
          new Pick(version != null ? releases.pinned(version) : releases.latest(), asOf));
    }
    List<Pick> found = new ArrayList<>();
    for (LocalDate day : history != null ? history.days() : List.of(requireNonNull(asOf))) {
      Release release = releases.latestOn(day);
      if (release != null) {
        found.add(new Pick(release, day));
      }
    }
    if (found.isEmpty() && history == null) {
      throw new IOException(
          "it has no release on or before " + asOf + "; " + releases.describeFirstRelease());
    } else if (found.isEmpty()) {
      warnings.add(
          "it has no release in or before any of the periods; " + releases.describeFirstRelease());
    }
    return found;
  }

  /** Gets the release's best file, or the file with the hash that the source pins. */
  private CachedFile fetch(Release release) throws IOException {
    String sha256 = source.pin().sha256();
    if (sha256 == null) {
      return CachedFile.fetch(release.file(), http, cache);
    }
    for (IndexFile candidate : releases.candidates(release, sha256)) {
      CachedFile file = CachedFile.fetch(candidate, http, cache);
      if (file.sha256().equals(sha256)) {
        return file;
      }
      file.close();
    }
    throw new IOException(
        "it has changed: no file of %s %s has the sha256 hash that the manifest pins"
            .formatted(source.location().name(), release.version()));
  }

  private Contents unpack(CachedFile cached, ReadRequest request) throws IOException {
    IndexFile file = cached.listed();
    if (file.yanked()) {
      request.warn(file.name() + " was yanked");
    }
    if (source.pin().sha256() == null && !new VerifiedDownload(file).hasHash()) {
      request.warn("the index gives no hash to check " + file.name() + " by");
    }
    try {
      return new Contents(file, cached.sha256(), ArchiveReader.unpack(cached.path(), request));
    } catch (IOException e) {
      throw new IOException(file.name() + ": " + Causes.describe(e), e);
    }
  }

  private Snapshot snapshot(Pick pick, Contents contents, ReadRequest request) {
    Instant released = pick.release.date();
    Instant newestFile = contents.archive.newest();
    LocalDate day = pick.day != null ? pick.day : released != null ? Days.of(released) : null;
    boolean guess = day == null || source.pin().dateIsGuess();
    if (day == null) {
      day = Days.of(requireNonNullElse(newestFile, Instant.now()));
      request.warn(
          "the index does not say when %s was released, so its date, %s, is a guess; a manifest can give the right one"
              .formatted(pick.release.version(), day));
    }
    String url = Credentials.removeFromUrl(contents.file.url().toString());
    return request
        .snapshot(day, pick.release.version().toString(), guess ? newestFile : released, url, guess)
        .from(ReadFrom.archive(contents.file.name(), true), contents.sha256);
  }
}
