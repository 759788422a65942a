package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.callablecensus.extractors.CustomProposal;
import org.callablecensus.pipeline.corpus.readers.ReaderSettings;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.jspecify.annotations.Nullable;

/**
 * What all the transforms of one run share. It is part of the job graph, and holds no secret.
 *
 * @param cacheBytes the room for facts and rows in the cache folder; null to keep none
 * @param parallelism how many threads or slots the work is cut up for
 * @param threads how many cores a process may use; null for all of them
 * @param startedAt when the run started; it reuses only the cache entries that are older
 */
public record Settings(
    WorkArea work,
    ReaderSettings readers,
    @Nullable Long cacheBytes,
    long maxFileBytes,
    int parallelism,
    @Nullable Integer threads,
    Instant startedAt,
    List<CustomProposal> proposals)
    implements Serializable {
  /** Settings with only the built-in proposals. */
  public Settings(
      WorkArea work,
      ReaderSettings readers,
      @Nullable Long cacheBytes,
      long maxFileBytes,
      int parallelism,
      @Nullable Integer threads,
      Instant startedAt) {
    this(work, readers, cacheBytes, maxFileBytes, parallelism, threads, startedAt, List.of());
  }

  /** Settings for a run that starts now. */
  public Settings(
      WorkArea work,
      ReaderSettings readers,
      @Nullable Long cacheBytes,
      long maxFileBytes,
      int parallelism,
      @Nullable Integer threads) {
    this(work, readers, cacheBytes, maxFileBytes, parallelism, threads, Instant.now());
  }

  /**
   * The defaults, for a new run that counts one snapshot of each source.
   *
   * @param workFolder a path or URL that all workers reach, in which the run makes its own folder
   * @param cacheFolder where each machine keeps clones, facts and rows
   */
  public static Settings in(String workFolder, Path cacheFolder) {
    return new Settings(
        WorkArea.inside(workFolder),
        new ReaderSettings(cacheFolder.toAbsolutePath().toString(), null),
        1L << 30,
        32L << 20,
        Runtime.getRuntime().availableProcessors(),
        null);
  }

  /** Counts a snapshot of each period. */
  public Settings withHistory(History history) {
    ReaderSettings changed =
        new ReaderSettings(readers.cacheFolder(), history, readers.downloadBytes());
    return new Settings(
        work, changed, cacheBytes, maxFileBytes, parallelism, threads, startedAt, proposals);
  }

  /** Cuts the work up for so many slots. */
  public Settings withParallelism(int slots) {
    return new Settings(
        work, readers, cacheBytes, maxFileBytes, slots, threads, startedAt, proposals);
  }

  /** Spells these proposals too, which must have different names. */
  public Settings withProposals(List<CustomProposal> custom) {
    return new Settings(
        work,
        readers,
        cacheBytes,
        maxFileBytes,
        parallelism,
        threads,
        startedAt,
        List.copyOf(custom));
  }

  int cores() {
    return threads != null ? threads : Runtime.getRuntime().availableProcessors();
  }
}
