package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheFolder;
import org.callablecensus.pipeline.storage.cache.CodeVersion;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.jspecify.annotations.Nullable;

/** The caches of facts and rows, as one reader or one DoFn of a run sees them. */
public final class RunCaches {
  // The code cannot change while it runs, so a process hashes it once.
  private static @Nullable String factsVersion;
  private static @Nullable String rowsVersion;

  private final @Nullable CacheFolder folder;

  public RunCaches(Settings settings) {
    Long bytes = settings.cacheBytes();
    Path path = Path.of(settings.readers().cacheFolder());
    this.folder = bytes == null ? null : new CacheFolder(path, bytes, settings.startedAt());
  }

  /**
   * The cache of parsed files. Its version covers only the code that parses, so a change to
   * classification does not empty it.
   */
  Cache facts() throws IOException {
    return folder == null ? Cache.NONE : folder.facts(factsVersion());
  }

  Cache rows() throws IOException {
    return folder == null ? Cache.NONE : folder.rows(rowsVersion());
  }

  private static synchronized String factsVersion() throws IOException {
    if (factsVersion == null) {
      factsVersion = CodeVersion.reachedFrom(ParsedFile.class, code());
    }
    return factsVersion;
  }

  private static synchronized String rowsVersion() throws IOException {
    if (rowsVersion == null) {
      Schema all =
          Schema.createUnion(
              Stream.of(Table.values()).map(table -> table.mapping().schema()).toList());
      String schemas = Long.toHexString(SchemaNormalization.parsingFingerprint64(all));
      rowsVersion = CodeVersion.ofAll(code()) + schemas;
    }
    return rowsVersion;
  }

  /** Evicts until the caches fit their size. */
  public void trim() {
    if (folder != null) {
      folder.trim();
    }
  }

  /**
   * Returns the reason if the caches could not be written. The run is still right, but the next
   * will be slower.
   */
  public Optional<String> fault() {
    return Optional.ofNullable(folder == null ? null : folder.fault());
  }

  private static List<Path> code() throws IOException {
    return List.of(
        CodeVersion.locationOf(Extractor.class), CodeVersion.locationOf(RunCaches.class));
  }
}
