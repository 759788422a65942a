package org.callablecensus.pipeline.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.callablecensus.pipeline.corpus.readers.ReaderSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that concern the cache. */
final class CacheOptions {
  @Option(
      names = "--no-cache",
      description =
          "Parse and count everything anew, and keep none of that work. Downloads are still cached.")
  private boolean noCache;

  @Option(
      names = "--cache-dir",
      paramLabel = "DIR",
      description = "The cache folder (default: ~/.cache/callable-census).")
  private @Nullable Path folder;

  @Option(
      names = "--cache-size",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description =
          "How much room parsed files and counted rows may take in the cache (default: 1g).")
  private @Nullable Long maxBytes;

  @Option(
      names = "--download-cache-size",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description =
          "How much room git clones may take, and as much again for packages (default: --cache-size if given, else 10g).")
  private @Nullable Long downloadBytes;

  /** The folder, which holds clones and downloads whether or not facts and rows are kept. */
  String folder() {
    return (folder != null ? folder : usersFolder()).toAbsolutePath().toString();
  }

  /** The room for facts and rows, or null if none are to be kept. */
  @Nullable Long bytes() {
    return noCache ? null : requireNonNullElse(maxBytes, 1L << 30);
  }

  long downloadBytes() {
    return downloadBytes != null
        ? downloadBytes
        : requireNonNullElse(maxBytes, ReaderSettings.DEFAULT_DOWNLOAD_BYTES);
  }

  private static Path usersFolder() {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (cache.isEmpty() ? Path.of(home, ".cache") : Path.of(cache)).resolve("callable-census");
  }
}
