package org.callablecensus.pipeline.corpus.indexes;

import java.net.URI;
import java.time.Instant;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.packaging.PackageNames;
import org.callablecensus.pipeline.corpus.packaging.PackageVersion;
import org.jspecify.annotations.Nullable;

/**
 * A wheel or an sdist that an index lists.
 *
 * @param hashes digests in hexadecimal, by the names that Python's hashlib has for their kinds
 * @param uploaded null if the index does not say
 */
record IndexFile(
    String name,
    PackageVersion version,
    URI url,
    Map<String, String> hashes,
    @Nullable Instant uploaded,
    boolean yanked) {

  private static final Pattern SDIST_ENDING = Pattern.compile("(?i)\\.(tar\\.(gz|bz2)|tgz|zip)$");

  /** Pure wheels, then those for Linux and the newest Python, then other wheels, then sdists. */
  static final Comparator<IndexFile> BEST_LAST =
      Comparator.comparing((IndexFile file) -> !file.yanked)
          .thenComparing(IndexFile::isWheel)
          .thenComparing(file -> file.name.endsWith("-any.whl"))
          .thenComparing(file -> file.name.matches(".*manylinux.*x86_64.*"))
          .thenComparing(file -> file.name.matches(".*[-.](py|cp)3[^-]*-[^-]+-[^-]+"))
          .thenComparingInt(IndexFile::python)
          .thenComparing(file -> file.name.endsWith(".tar.gz"))
          .thenComparing(IndexFile::name);

  private static final Pattern PYTHON_TAG = Pattern.compile("(\\d{1,4})-[^-]+-[^-]+\\.whl$");

  /** The version in a file's name; null if it is no wheel or sdist of this package. */
  static @Nullable PackageVersion versionIn(String fileName, String packageName) {
    if (!fileName.matches("[\\w.+!-]{1,240}")) {
      return null;
    } else if (fileName.endsWith(".whl")) {
      String[] parts = fileName.split("-", -1);
      return parts.length >= 5 && PackageNames.normalize(parts[0]).equals(packageName)
          ? PackageVersion.of(parts[1].replace('_', '-'))
          : null;
    }
    Matcher ending = SDIST_ENDING.matcher(fileName);
    String stem = ending.find() ? fileName.substring(0, ending.start()) : "";
    for (int dash = stem.indexOf('-'); dash >= 0; dash = stem.indexOf('-', dash + 1)) {
      if (PackageNames.normalize(stem.substring(0, dash)).equals(packageName)) {
        return PackageVersion.of(stem.substring(dash + 1));
      }
    }
    return null;
  }

  /** The SHA-256 hash that the index gives, in lower case; null if it gives none. */
  @Nullable String sha256() {
    String hash = hashes.getOrDefault("sha256", "");
    return hash.isEmpty() ? null : hash.toLowerCase(Locale.ROOT);
  }

  private boolean isWheel() {
    return name.endsWith(".whl");
  }

  /** 312 for cp312. */
  private int python() {
    Matcher tag = PYTHON_TAG.matcher(name);
    return tag.find() ? Integer.parseInt(tag.group(1)) : 0;
  }
}
