package org.callablecensus.pipeline.driver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.Product;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.sources.CorpusLock;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.storage.result.OutputFolder;
import org.callablecensus.pipeline.storage.result.RunRecord;
import org.callablecensus.pipeline.worker.Inventory;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.Results;
import org.callablecensus.reports.SnapshotSelection;

/**
 * Carries out one {@code census run}: runs the pipeline, checks what it delivered, commits the
 * tables, and writes the reports.
 */
public final class Census {
  private final Request request;
  private final Observer observer;
  private final OutputFolder output;
  private final Settings settings;
  private final Stopwatch stopwatch = new Stopwatch();

  /** The record of a committed result, and the summary to print. */
  public record Outcome(RunRecord record, String summary) {}

  private Census(Request request, Observer observer, OutputFolder output, int slots) {
    this.request = request;
    this.observer = observer;
    this.output = output;
    this.settings = request.settings(output.staging(), slots);
  }

  public static Outcome run(Request request, Observer observer) throws IOException {
    NativeLibraries.load(Path.of(request.readers().cacheFolder()));
    // Beam starts on one core, which leaves another to load DuckDB for the reports.
    CompletableFuture<Void> database =
        request.reports()
            ? CompletableFuture.runAsync(Results::warmUp)
            : CompletableFuture.completedFuture(null);
    try (OutputFolder output = OutputFolder.claim(request.out())) {
      Engine engine = request.engine().sized();
      Census census = new Census(request, observer, output, engine.slots());
      Job job = Job.prepare(engine, census.settings);
      try (Cleanup cleanup =
          new Cleanup(job, census.settings.work(), output, observer, census::stoppedInReports)) {
        RunRecord record = census.count(job);
        String summary =
            request.reports()
                ? census.report()
                : "The tables are in %s.%n".formatted(request.out());
        return new Outcome(record, summary + reuse(record.counts()));
      } catch (IOException | UncheckedIOException e) {
        census.blameWork(e);
        throw e;
      }
    } finally {
      database.join(); // Java can crash if it exits while a native library starts.
    }
  }

  /**
   * Names {@code --work} if a failure was in that place, which need not be the disk of the result.
   */
  private void blameWork(Exception thrown) {
    if (request.work() != null
        && Causes.root(thrown) instanceof FileSystemException e
        && e.getFile() != null
        && settings.work().concerns(e.getFile())) {
      throw CensusException.failure(
          "--work cannot be used: %s: %s.".formatted(request.work(), Causes.reason(e)), thrown);
    }
  }

  private RunRecord count(Job job) throws IOException {
    observer.started();
    Delivery delivery = job.run(request.sources(), observer::submitted, observer::warn);
    check(delivery.inventory());
    RunRecord record = record(delivery, delivery.collect(settings.work(), output.staging()));
    record.writeInto(output.staging());
    writeLock(record, requireNonNull(delivery.inventory().lock()));
    removeWork();
    output.commit();
    return record;
  }

  private void writeLock(RunRecord record, String entriesFile) throws IOException {
    Path copy = output.staging().resolve(entriesFile);
    settings.work().take(entriesFile, copy);
    try (InputStream entries = Files.newInputStream(copy, StandardOpenOption.DELETE_ON_CLOSE)) {
      CorpusLock.writeInto(output.staging(), record.description(), record.failures(), entries);
    }
  }

  private void check(Inventory inventory) {
    String refusal = inventory.refusal();
    if (refusal != null) {
      throw CensusException.usage(refusal);
    }
    if (inventory.files() == 0 && inventory.failures().isEmpty() && inventory.snapshots() > 0) {
      throw CensusException.failure(
          request.sources().size() == 1
              ? request.sources().get(0).origin()
                  + " has no Python file that counts."
                  + hint(request.sources().get(0))
              : "none of the sources has a Python file that counts.",
          null);
    }
    inventory.warnings().forEach(observer::warn);
    if (inventory.files() == 0 || (request.requireAll() && !inventory.failures().isEmpty())) {
      inventory.failures().forEach(failure -> observer.warn(failure.message()));
      String failed =
          inventory.failures().stream()
              .map(Failure::repository)
              .distinct()
              .collect(Collectors.joining(", "));
      String why =
          inventory.files() == 0
              ? "no source gave any Python"
              : "--require-all: " + failed + " failed";
      throw CensusException.failure(why + ", so no result was written.", null);
    }
  }

  private static String hint(Source source) {
    try {
      if (source.location() instanceof Location.Plain plain
          && Files.isDirectory(plain.path())
          && Folders.list(plain.path()).stream()
              .anyMatch(file -> Location.ARCHIVE_ENDING.matcher(Folders.name(file)).find())) {
        return " To read the archives in it, give " + plain.path() + "/*.";
      }
    } catch (IOException ignored) {
      // There is then no hint.
    }
    return "";
  }

  private RunRecord record(Delivery delivery, Map<String, List<RunRecord.TableFile>> tables) {
    Inventory inventory = delivery.inventory();
    return new RunRecord(
        Product.FORMAT_VERSION,
        Product.version(),
        request.command(),
        Sources.description(request.sources()),
        request.proposals(),
        stopwatch.started(),
        new RunRecord.Counts(
            inventory.snapshots(),
            delivery.snapshotsReused(),
            inventory.files(),
            delivery.filesLeftOut(),
            inventory.toParse(),
            inventory.fromCache()),
        stopwatch.seconds(inventory.readAtMillis()),
        tables,
        inventory.failures(),
        inventory.warnings());
  }

  /**
   * Deletes the work area. A failure in {@code --work} is only a warning, since the tables are
   * finished.
   */
  private void removeWork() throws IOException {
    try {
      settings.work().delete();
    } catch (IOException e) {
      if (request.work() == null) {
        throw e;
      }
      observer.warn(settings.work().location() + " was not deleted: " + Causes.reason(e) + ".");
    }
  }

  /**
   * Writes the reports and returns the summary. The tables are committed already, and stay if this
   * fails.
   */
  private String report() {
    observer.reporting();
    try (Results results =
        Results.open(List.of(request.out()), SnapshotSelection.ALL, request.engine().slots())) {
      Report report = Report.of(results, FileSelection.DEFAULT);
      output.addReports(report::writeInto);
      return report.summary(request.out());
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
      String reason = e instanceof OutOfMemoryError ? "Java ran out of memory" : Causes.describe(e);
      throw CensusException.failure(noReports(reason), null);
    }
  }

  private void stoppedInReports() {
    observer.warn(noReports("the run was stopped"));
  }

  private String noReports(String reason) {
    return "the tables are in %s, but the reports were not written: %s. Make them with: %s"
        .formatted(request.out(), reason, reportCommands());
  }

  private String reportCommands() {
    String out = request.out().toString();
    String word = out.matches("[\\w./][\\w./-]*") ? out : "'" + out.replace("'", "'\\''") + "'";
    return "census report %s --out %<s/report.md && census report %<s --format html --out %<s/index.html"
        .formatted(word);
  }

  private static String reuse(RunRecord.Counts counts) {
    return counts.snapshotsReused() == 0
        ? ""
        : "Snapshots reused from the cache: %,d of %,d.%n"
            .formatted(counts.snapshotsReused(), counts.snapshots());
  }
}
