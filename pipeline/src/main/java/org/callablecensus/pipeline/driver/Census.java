package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.Product;
import org.callablecensus.pipeline.beam.CensusPipeline;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.readers.CorpusReader;
import org.callablecensus.pipeline.corpus.readers.ReaderSettings;
import org.callablecensus.pipeline.corpus.readers.Series;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.cache.CacheWriter;
import org.callablecensus.pipeline.storage.cache.FactsCache;
import org.callablecensus.pipeline.storage.cache.FactsVersion;
import org.callablecensus.pipeline.storage.result.OutputFolder;
import org.callablecensus.pipeline.storage.result.RunRecord;
import org.callablecensus.pipeline.storage.work.Extractions;
import org.callablecensus.pipeline.storage.work.Plan;
import org.callablecensus.pipeline.storage.work.Stager;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.Results;

/** One run: read the sources, run the pipeline, check what it delivered, report and commit. */
public final class Census {
  private final Request request;
  private final Observer observer;
  private final OutputFolder output;
  private final WorkArea work;
  private final Stopwatch stopwatch = new Stopwatch();

  /** A committed result, and one screen about it. */
  public record Outcome(RunRecord record, String summary) {}

  private Census(Request request, Observer observer, OutputFolder output) {
    this.request = request;
    this.observer = observer;
    this.output = output;
    String parent = request.work() != null ? request.work() : output.staging().toString();
    this.work = new WorkArea(parent.replaceFirst("/*$", "/census-work-" + UUID.randomUUID()));
  }

  public static Outcome run(Request request, Observer observer) throws IOException {
    try (OutputFolder output = OutputFolder.claim(request.out())) {
      Census census = new Census(request, observer, output);
      try (Cleanup cleanup = new Cleanup(census.work, output)) {
        Outcome outcome = census.build();
        census.work.delete();
        output.commit();
        return outcome;
      }
    }
  }

  private Outcome build() throws IOException {
    Request.Cache cache = request.cache();
    int jobs = request.engine().threads();
    CompletableFuture<CensusPipeline> pipeline =
        CompletableFuture.supplyAsync(() -> new CensusPipeline(request.engine(), work));
    if (!request.engine().isPlain() || request.work() != null) {
      await(pipeline); // Its options may be wrong, or may be needed to reach the work area.
    }

    observer.reading();
    String version = cache.keepsFacts() ? FactsVersion.current(Extractions.LAYOUT) : "";
    Stager stager;
    Corpus corpus;
    try (FactsCache facts =
        cache.keepsFacts() ? FactsCache.open(cache.facts(), version) : FactsCache.empty()) {
      stager = new Stager(work, facts::get, request.maxFileBytes(), jobs);
      CorpusReader reader =
          new CorpusReader(
              new ReaderSettings(cache.folder().toAbsolutePath().toString(), request.history()));
      corpus =
          Series.assemble(
              request.sources().parallelStream()
                  .map(source -> reader.read(source, stager))
                  .toList());
      stager.finish();
    }
    check(corpus);
    Plan plan = Plan.write(work, corpus.listings(), jobs);
    stopwatch.lap("read");

    observer.working(stager.toParse(), corpus.files());
    Results.warmUp();
    await(pipeline).run();
    Delivery delivery = Delivery.collect(work, plan, corpus, output.staging());
    stopwatch.lap("pipeline");

    observer.reporting();
    RunRecord record = record(corpus, stager, delivery);
    String summary = report(record);
    if (cache.keepsFacts()) {
      remember(stager, delivery, new CacheWriter(cache.facts(), version, cache.maxFactsBytes()));
    }
    return new Outcome(record, summary);
  }

  private void check(Corpus corpus) {
    List<Corpus.Failure> failures = corpus.failures();
    if (corpus.files() == 0 && failures.isEmpty() && !corpus.listings().isEmpty()) {
      throw CensusException.failure(
          request.sources().size() == 1
              ? request.sources().get(0).origin()
                  + " has no .py or .pyi file that counts."
                  + hint(request.sources().get(0))
              : "none of the sources has a .py or .pyi file that counts.",
          null);
    }
    corpus.warnings().forEach(observer::warn);
    if (corpus.files() == 0) {
      failures.forEach(failure -> observer.warn(failure.message()));
      throw CensusException.failure("no source gave any Python, so no result was written.", null);
    }
  }

  private static String hint(Source source) {
    Path folder = Path.of(source.origin());
    try {
      boolean archives =
          Files.isDirectory(folder)
              && Folders.list(folder).stream()
                  .anyMatch(file -> Location.ARCHIVE_ENDING.matcher(Folders.name(file)).find());
      return archives ? " To read the archives in it, give " + folder + "/*." : "";
    } catch (IOException e) {
      return "";
    }
  }

  private RunRecord record(Corpus corpus, Stager stager, Delivery delivery) {
    return new RunRecord(
        Product.FORMAT_VERSION,
        Product.version(),
        request.command(),
        stopwatch.started(),
        new RunRecord.Counts(
            corpus.listings().size(),
            corpus.files(),
            delivery.filesLeftOut(),
            stager.toParse(),
            stager.fromCache()),
        stopwatch.seconds(),
        delivery.tables(),
        corpus.failures(),
        corpus.warnings());
  }

  /** Opening the result also checks the rows in each file against the rows that were produced. */
  private String report(RunRecord record) throws IOException {
    Path staging = output.staging();
    record.writeInto(staging);
    try (Results results = Results.open(List.of(staging))) {
      Report report = Report.of(results, FileSelection.DEFAULT);
      report.writeInto(staging);
      return report.summary(request.out());
    }
  }

  /** A cache that cannot be written makes the next run slower, and this one no less right. */
  private void remember(Stager stager, Delivery delivery, CacheWriter writer) {
    try {
      stager.forEachParsed(delivery.extractionPacks(), writer::put);
      writer.finish();
    } catch (IOException | UncheckedIOException e) {
      observer.warn("the cache was not updated: " + Causes.describe(Causes.root(e)) + ".");
    }
  }

  private static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof CensusException cause ? cause : e;
    }
  }
}
