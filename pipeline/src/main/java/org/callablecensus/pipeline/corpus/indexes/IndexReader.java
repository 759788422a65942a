package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.archives.ArchiveReader;
import org.callablecensus.pipeline.corpus.archives.ArchiveReader.Unpacked;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.downloads.EntryLease;
import org.callablecensus.pipeline.corpus.indexes.Releases.Release;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.jspecify.annotations.Nullable;

/** Makes snapshots of the releases of a package. Nothing is built or installed. */
public final class IndexReader {
  private final BoundedFolder cache;
  private final Map<PackageIndex, RetryingClient> clients = new ConcurrentHashMap<>();

  public IndexReader(BoundedFolder cache) {
    this.cache = cache;
  }

  /** One snapshot, or with a history one for each period. */
  public List<Listing> read(Location.Indexed wanted, ReadRequest request) throws IOException {
    RetryingClient http =
        clients.computeIfAbsent(
            wanted.index(),
            index -> new RetryingClient(index, System.getenv(), RetryingClient.Patience.USUAL));
    Releases releases = new Releases(PackageFiles.of(wanted, http, request));
    Map<Release, Unpacked> unpacked = new HashMap<>();
    List<Listing> listings = new ArrayList<>();
    for (ReleasePick pick : picks(releases, wanted.version(), request)) {
      Unpacked archive = unpacked.get(pick.release);
      if (archive == null) {
        archive = fetch(http, pick.release.file(), request);
        unpacked.put(pick.release, archive);
      }
      listings.add(new Listing(snapshot(pick, archive, request), archive.files()));
    }
    return listings;
  }

  /** A release, and the day that it is to stand for if that is not its own. */
  private record ReleasePick(Release release, @Nullable LocalDate day) {}

  private static List<ReleasePick> picks(
      Releases releases, @Nullable String pin, ReadRequest request) throws IOException {
    LocalDate asOf = request.source().date();
    History history = request.history();
    if (pin != null || (asOf == null && history == null)) {
      return List.of(new ReleasePick(pin != null ? releases.pinned(pin) : releases.latest(), asOf));
    }
    List<ReleasePick> picks = new ArrayList<>();
    for (LocalDate day : history != null ? history.days() : List.of(requireNonNull(asOf))) {
      Release release = releases.latestOn(day);
      if (release != null) {
        picks.add(new ReleasePick(release, day));
      }
    }
    if (picks.isEmpty() && history == null) {
      throw new IOException("it has no release on or before " + asOf + "; " + releases.reach());
    } else if (picks.isEmpty()) {
      request.warn("it has no release in or before any of the periods; " + releases.reach());
    }
    return picks;
  }

  private Unpacked fetch(RetryingClient http, IndexFile file, ReadRequest request)
      throws IOException {
    VerifiedDownload download = new VerifiedDownload(file);
    if (file.yanked()) {
      request.warn(file.name() + " was yanked");
    }
    if (!download.hasHash()) {
      request.warn("the index gives no hash to check " + file.name() + " by");
    }
    try (EntryLease entry = cache.lease(download.key(), "")) {
      Path archive = entry.path().resolve(file.name());
      entry.change(() -> download.into(archive, http));
      return ArchiveReader.unpack(archive, request);
    } catch (IOException e) {
      throw new IOException(file.name() + ": " + Causes.describe(e), e);
    }
  }

  private static Snapshot snapshot(ReleasePick pick, Unpacked archive, ReadRequest request) {
    Instant released = pick.release.date();
    LocalDate day = pick.day != null ? pick.day : released != null ? Days.of(released) : null;
    boolean guess = day == null;
    if (day == null) {
      day = Days.of(requireNonNullElse(archive.newest(), Instant.now()));
      request.warn(
          "the index does not say when %s was released, so its date, %s, is a guess; a manifest can give the right one"
              .formatted(pick.release.version(), day));
    }
    String url = Credentials.removeFromUrl(pick.release.file().url().toString());
    Instant time = guess ? archive.newest() : released;
    return request.snapshot(day, pick.release.version().toString(), time, url, guess);
  }
}
