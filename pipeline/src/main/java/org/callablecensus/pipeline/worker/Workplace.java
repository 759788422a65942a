package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.readers.CorpusReader;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.cache.CacheFolder;
import org.callablecensus.pipeline.storage.cache.CodeVersion;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.callablecensus.pipeline.storage.work.Stager;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.jspecify.annotations.Nullable;

/** What the tasks of one run share within a process. Each part is made when it is first needed. */
public final class Workplace {
  /** Nothing tells a worker that a run has ended, and between tasks nothing here is needed. */
  private static final Map<String, SoftReference<Workplace>> BY_RUN = new HashMap<>();

  final Settings settings;
  final WorkArea work;
  final Packs packs;
  private final @Nullable CacheFolder cache;
  private @Nullable Cache facts;
  private @Nullable Cache rows;
  private @Nullable CorpusReader reader;
  private @Nullable Stager stager;
  private boolean alone;

  private Workplace(Settings settings) {
    Long cacheBytes = settings.cacheBytes();
    this.settings = settings;
    this.work = settings.work();
    this.packs = new Packs(work);
    this.cache =
        cacheBytes == null
            ? null
            : new CacheFolder(Path.of(settings.readers().cacheFolder()), cacheBytes);
  }

  public static synchronized Workplace of(Settings settings) {
    SoftReference<Workplace> known = BY_RUN.get(settings.work().location());
    Workplace place = known == null ? null : known.get();
    if (place == null) {
      place = new Workplace(settings);
      BY_RUN.put(settings.work().location(), new SoftReference<>(place));
    }
    return place;
  }

  /**
   * Says that no other process takes part. Files are then parsed as they are read, which spares
   * writing them into the work area and reading them back.
   */
  public synchronized void workAlone() {
    alone = true;
  }

  /** Ends the run here, and returns why the cache could not be written, if it could not. */
  public @Nullable String leave() {
    synchronized (Workplace.class) {
      BY_RUN.remove(work.location());
    }
    if (cache == null) {
      return null;
    }
    cache.trim();
    return cache.fault();
  }

  /** Keyed on what makes facts alone, so that a change to classification parses nothing again. */
  synchronized Cache facts() throws IOException {
    if (facts == null) {
      facts =
          cache == null
              ? Cache.NONE
              : cache.facts(CodeVersion.reachedFrom(ParsedFile.class, code()));
    }
    return facts;
  }

  synchronized Cache rows() throws IOException {
    if (rows == null) {
      rows = cache == null ? Cache.NONE : cache.rows(CodeVersion.ofAll(code()));
    }
    return rows;
  }

  synchronized CorpusReader reader() {
    if (reader == null) {
      reader = new CorpusReader(settings.readers());
    }
    return reader;
  }

  synchronized Stager stager() throws IOException {
    if (stager == null) {
      stager =
          new Stager(
              packs,
              facts(),
              settings.maxFileBytes(),
              settings.parallelism(),
              alone ? (pack, files) -> PackParser.parse(this, pack, files) : null);
    }
    return stager;
  }

  /** Lets go of what only reading needs, where it is known that no more will be read. */
  synchronized void forgetReading() {
    stager = null;
  }

  ParsedFile parsed(Content.Stored content) {
    return packs.parsed(content.pack(), content.slot());
  }

  private static List<Path> code() throws IOException {
    return List.of(
        CodeVersion.locationOf(Extractor.class), CodeVersion.locationOf(Workplace.class));
  }
}
