package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.callablecensus.pipeline.worker.ReadSource;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.SourceBatch;
import org.callablecensus.pipeline.worker.Workplace;
import org.jspecify.annotations.Nullable;

/**
 * The first element of a job: the sources that the driver has read, and those that the workers are
 * to read. Serialized, it is only the name of a file, so that no source is in the job graph.
 */
final class Inputs implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "inputs";

  private final Settings settings;
  private final transient @Nullable CompletableFuture<Lists> inMemory;

  record Lists(List<ReadSource> read, List<SourceBatch> unread) implements Serializable {}

  /** Starts to read what only this machine can, while the caller goes on building its pipeline. */
  Inputs(List<Source> sources, Settings settings) {
    this.settings = settings;
    this.inMemory =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return new Lists(
                    SourceBatch.ofDriver(sources).read(Workplace.of(settings)),
                    SourceBatch.ofWorkers(sources, settings.parallelism()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            reading -> {
              Thread thread = new Thread(reading, "census-reader");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /** Waits for the reading, and leaves the lists where a worker in another process finds them. */
  void store() {
    try {
      settings.work().write(NAME, Serialization.write(get()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Lists get() throws IOException {
    if (inMemory == null) {
      return (Lists) Serialization.read(settings.work().read(NAME));
    }
    try {
      return inMemory.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
