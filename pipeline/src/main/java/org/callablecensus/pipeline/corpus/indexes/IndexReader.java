package org.callablecensus.pipeline.corpus.indexes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.ContentStore;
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
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/** Makes snapshots of the releases of a package. Nothing is built or installed. */
public final class IndexReader {
  private static final int MAX_PAGE_BYTES = 64 << 20;

  private final BoundedFolder cache;
  private final Map<PackageIndex, RetryingClient> clients = new ConcurrentHashMap<>();

  public IndexReader(BoundedFolder cache) {
    this.cache = cache;
  }

  /** One snapshot, or with a history one for each period. */
  public List<Listing> read(
      Location.Indexed wanted,
      Source source,
      @Nullable History history,
      ContentStore store,
      Consumer<String> warnings)
      throws IOException {
    RetryingClient http =
        clients.computeIfAbsent(
            wanted.index(),
            index -> new RetryingClient(index, System.getenv(), RetryingClient.Patience.USUAL));
    Releases releases = new Releases(page(http, wanted));
    Map<Release, Unpacked> unpacked = new HashMap<>();
    List<Listing> listings = new ArrayList<>();
    for (Pick pick :
        history == null
            ? List.of(one(releases, wanted, source.date()))
            : each(releases, history, warnings)) {
      Unpacked archive = unpacked.get(pick.release);
      if (archive == null) {
        archive = fetch(http, pick.release.file(), source, store, warnings);
        unpacked.put(pick.release, archive);
      }
      listings.add(new Listing(snapshot(pick, archive, source, warnings), archive.files()));
    }
    return listings;
  }

  /** A release, and the day that it is to stand for if that is not its own. */
  private record Pick(Release release, @Nullable LocalDate day) {}

  private static Pick one(Releases releases, Location.Indexed wanted, @Nullable LocalDate day)
      throws IOException {
    String pin = wanted.version();
    Release release =
        pin != null
            ? releases.pinned(pin)
            : day == null ? releases.latest() : releases.latestOn(day);
    if (release == null) {
      throw new IOException("it has no release on or before " + day + "; " + releases.reach());
    }
    return new Pick(release, day);
  }

  private static List<Pick> each(Releases releases, History history, Consumer<String> warnings)
      throws IOException {
    List<Pick> picks = new ArrayList<>();
    for (LocalDate day : history.days()) {
      Release release = releases.latestOn(day);
      if (release != null) {
        picks.add(new Pick(release, day));
      }
    }
    if (picks.isEmpty()) {
      warnings.accept("it has no release in or before any of the periods; " + releases.reach());
    }
    return picks;
  }

  private static List<IndexFile> page(RetryingClient http, Location.Indexed wanted)
      throws IOException {
    URI page = URI.create(wanted.index().toString().replaceFirst("/*$", "/") + wanted.name() + "/");
    try {
      return http.get(
          page,
          IndexPage.ACCEPT,
          (address, body) -> {
            byte[] text = body.readNBytes(MAX_PAGE_BYTES);
            if (body.read() >= 0) {
              throw new IOException(address + " is larger than 64 MiB");
            }
            return IndexPage.parse(new String(text, UTF_8), wanted.name(), address);
          });
    } catch (RetryingClient.NotFoundException e) {
      throw new IOException("the index " + wanted.index() + " has no such package", e);
    }
  }

  private Unpacked fetch(
      RetryingClient http,
      IndexFile file,
      Source source,
      ContentStore store,
      Consumer<String> warnings)
      throws IOException {
    VerifiedDownload download = new VerifiedDownload(file);
    if (file.yanked()) {
      warnings.accept(file.name() + " was yanked");
    }
    if (!download.hasHash()) {
      warnings.accept("the index gives no hash to check " + file.name() + " by");
    }
    try (EntryLease entry = cache.lease(download.key(), "")) {
      Path archive = entry.path().resolve(file.name());
      entry.change(() -> download.into(archive, http));
      return ArchiveReader.unpack(archive, source.filter(), store);
    } catch (IOException e) {
      throw new IOException(file.name() + ": " + Causes.describe(e), e);
    }
  }

  private static Snapshot snapshot(
      Pick pick, Unpacked archive, Source source, Consumer<String> warnings) {
    Instant released = pick.release.date();
    LocalDate day = pick.day != null ? pick.day : released != null ? Days.of(released) : null;
    boolean guess = day == null;
    if (day == null) {
      day = Days.of(requireNonNullElse(archive.newest(), Instant.now()));
      warnings.accept(
          "the index does not say when %s was released, so its date, %s, is a guess; a manifest can give the right one"
              .formatted(pick.release.version(), day));
    }
    return new Snapshot(
        source.repository(),
        day,
        pick.release.version().toString(),
        guess ? archive.newest() : released,
        Credentials.removeFromUrl(pick.release.file().url().toString()),
        source.label(),
        guess);
  }
}
