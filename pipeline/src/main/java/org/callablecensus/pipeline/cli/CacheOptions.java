package org.callablecensus.pipeline.cli;

import java.nio.file.Path;
import org.callablecensus.pipeline.driver.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that concern the cache. */
final class CacheOptions {
  @Option(names = "--no-cache", description = "Parse every file, and remember none.")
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
      defaultValue = "1g",
      description = "How much room parsed files may take in it (default: ${DEFAULT-VALUE}).")
  private long maxBytes;

  Request.Cache cache() {
    return new Request.Cache(folder != null ? folder : usersFolder(), !noCache, maxBytes);
  }

  private static Path usersFolder() {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (cache.isEmpty() ? Path.of(home, ".cache") : Path.of(cache)).resolve("callable-census");
  }
}
