package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.packaging.PackageVersion;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.jspecify.annotations.Nullable;

/** The releases of a package, and which of them a source means. */
final class Releases {
  private static final int MAX_VERSIONS_NAMED = 5;

  /**
   * One version.
   *
   * @param file the one that is read, whichever day is asked for
   * @param date when the first of its files was uploaded; null if the index does not say
   */
  record Release(IndexFile file, @Nullable Instant date) {
    PackageVersion version() {
      return file.version();
    }

    private boolean isOrdinary() {
      return version().isValid() && !version().isPreRelease() && !file.yanked();
    }
  }

  private final List<Release> newestFirst = new ArrayList<>();
  private final List<IndexFile> files;

  Releases(List<IndexFile> files) throws IOException {
    this.files = files;
    var byVersion =
        new TreeMap<>(files.stream().collect(Collectors.groupingBy(IndexFile::version)));
    for (List<IndexFile> same : byVersion.descendingMap().values()) {
      Optional<Instant> first =
          same.stream()
              .flatMap(file -> Stream.ofNullable(file.uploaded()))
              .min(Comparator.naturalOrder());
      newestFirst.add(new Release(Collections.max(same, IndexFile.BEST_LAST), first.orElse(null)));
    }
    if (newestFirst.isEmpty()) {
      throw new IOException("the index has no wheel or sdist of it");
    }
  }

  /** The release of a version, even if it is yanked or a pre-release. */
  Release pinned(String version) throws IOException {
    PackageVersion pin = PackageVersion.of(version);
    return newestFirst.stream()
        .filter(release -> release.version().satisfies(pin))
        .max(Comparator.comparing((Release release) -> release.version().equals(pin)))
        .orElseThrow(
            () -> new IOException("the index has no wheel or sdist of that version; " + newest()));
  }

  /**
   * The files of a release that may have a hash, the likeliest first. A better wheel that was
   * uploaded after a lock was written must not take the place of the locked file.
   */
  List<IndexFile> candidates(Release release, String sha256) {
    Comparator<IndexFile> listedLast = Comparator.comparing(file -> file.sha256() != null);
    return files.stream()
        .filter(file -> file.version().equals(release.version()))
        .filter(file -> file.sha256() == null || sha256.equals(file.sha256()))
        .sorted(listedLast.thenComparing(IndexFile.BEST_LAST).reversed())
        .toList();
  }

  Release latest() throws IOException {
    return newestFirst.stream()
        .filter(Release::isOrdinary)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "each of its releases is yanked, a pre-release or oddly numbered, so pin one with ==; "
                        + newest()));
  }

  /** The highest version that was out when a day ended; null if none was. */
  @Nullable Release latestOn(LocalDate day) throws IOException {
    for (Release release : newestFirst) {
      if (!release.isOrdinary()) {
        continue;
      }
      if (release.date == null) {
        throw new IOException(
            "the index does not say when %s was released, so no release can be picked by date; use an index that gives upload times (PEP 700), or pin versions and give their dates in a manifest"
                .formatted(release.version()));
      } else if (!Days.of(release.date).isAfter(day)) {
        return release;
      }
    }
    return null;
  }

  /** Says when the releases begin. Call it once {@link #latestOn} has found none. */
  String describeFirstRelease() throws IOException {
    Instant first = requireNonNull(latest().date);
    for (Release release : newestFirst) {
      if (release.isOrdinary() && release.date != null && release.date.isBefore(first)) {
        first = release.date;
      }
    }
    return "its first release is from " + Days.of(first);
  }

  private String newest() {
    return newestFirst.stream()
        .limit(MAX_VERSIONS_NAMED)
        .map(release -> release.version().toString())
        .collect(Collectors.joining(", ", "its newest are ", ""));
  }
}
