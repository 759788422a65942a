package org.callablecensus.pipeline.corpus.archives;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the metadata of an sdist or a wheel says of it. */
public record Release(@Nullable String name, @Nullable String version) {
  public static final Release UNKNOWN = new Release(null, null);

  private static final Pattern METADATA =
      Pattern.compile("[^/]+\\.dist-info/METADATA|([^/]+/)?PKG-INFO");

  /** What maturin, flit and pdm, and hatch stamp on every file to make builds reproducible. */
  private static final Set<Instant> FIXED_TIMES =
      Set.of(
          Instant.parse("2006-07-24T01:21:28Z"),
          Instant.parse("2016-01-01T00:00:00Z"),
          Instant.parse("2020-02-02T00:00:00Z"));

  private static final Instant BEFORE_PYTHON = Instant.parse("1990-01-01T00:00:00Z");

  private static final Pattern VERSION_PART = Pattern.compile("\\d+|[a-z]+");

  /** The words of a version, oldest first. The empty one stands for the end of the version. */
  private static final List<String> STAGES = List.of("dev", "a", "b", "rc", "", "post");

  public static boolean isMetadata(Archive.Entry entry) {
    return entry.size() < (4 << 20) && METADATA.matcher(entry.path()).matches();
  }

  public static Release parse(byte[] metadata) {
    List<String> headers =
        new String(metadata, UTF_8).lines().takeWhile(line -> !line.isEmpty()).toList();
    return new Release(header(headers, "Name:"), header(headers, "Version:"));
  }

  /** Whether a time stamp can be when the release was made. */
  public static boolean isRealTime(Instant time) {
    return time.isAfter(BEFORE_PYTHON)
        && time.isBefore(Instant.now())
        && !FIXED_TIMES.contains(time);
  }

  /** The spelling by which a package index tells packages apart. */
  public static String normalize(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_.]+", "-");
  }

  /** Orders versions as their numbers and stages do: 1.9, 1.10rc1, 1.10, 1.10.post1, 1.10.1. */
  public static int compareVersions(@Nullable String left, @Nullable String right) {
    return Arrays.compare(ranks(left), ranks(right));
  }

  private static BigInteger[] ranks(@Nullable String version) {
    Matcher parts = VERSION_PART.matcher(version == null ? "" : version.toLowerCase(Locale.ROOT));
    return Stream.concat(parts.results().map(part -> part.group()), Stream.of(""))
        .map(
            part ->
                part.matches("\\d+")
                    ? new BigInteger(part)
                    : BigInteger.valueOf(STAGES.indexOf(part) - (long) STAGES.size()))
        .toArray(BigInteger[]::new);
  }

  private static @Nullable String header(List<String> headers, String key) {
    return headers.stream()
        .filter(line -> line.regionMatches(true, 0, key, 0, key.length()))
        .map(line -> line.substring(key.length()).strip())
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(null);
  }
}
