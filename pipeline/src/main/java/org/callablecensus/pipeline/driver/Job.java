package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.options.PipelineOptions;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.beam.CensusMetrics;
import org.callablecensus.pipeline.beam.ClassifySnapshots;
import org.callablecensus.pipeline.beam.ExtractFacts;
import org.callablecensus.pipeline.beam.MarkDuplicates;
import org.callablecensus.pipeline.beam.ReadSnapshots;
import org.callablecensus.pipeline.beam.StepMonitor;
import org.callablecensus.pipeline.beam.WriteTables;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.RunCaches;
import org.callablecensus.pipeline.worker.Settings;
import org.jspecify.annotations.Nullable;

/** The whole pipeline, on the runner that the user chose. */
final class Job {
  private final Engine engine;
  private final Settings settings;
  private final PipelineOptions options;

  /** Names the file that the last step writes, and that step, by which a cluster's job is found. */
  private final String delivery = WorkArea.uniqueName("delivery");

  private volatile boolean onCluster;

  private Job(Engine engine, Settings settings, PipelineOptions options) {
    this.engine = engine;
    this.settings = settings;
    this.options = options;
  }

  /** Checks the options and the work area, before anything is read. */
  static Job prepare(Engine engine, Settings settings) {
    WorkArea work = settings.work();
    PipelineOptions options = BeamOptions.of(engine, work);
    if (!work.isLocal()) {
      try {
        work.write(WorkArea.uniqueName("probe"), new byte[1]);
      } catch (IOException e) {
        throw CensusException.failure("--work cannot be used: " + Causes.describe(e) + ".", e);
      }
    }
    return new Job(engine, settings, options);
  }

  /** Runs the pipeline to its end. */
  Delivery run(List<Source> sources, Runnable onSubmit, Consumer<String> warnings)
      throws IOException {
    Pipeline pipeline = Pipeline.create(options);
    ReadSnapshots.Result read =
        pipeline.apply(
            "ReadSnapshots",
            engine.isLocal()
                ? ReadSnapshots.forDirectRunner(sources, settings)
                : new ReadSnapshots(sources, settings));
    read.repositories()
        .apply(new ExtractFacts(settings))
        .apply(new MarkDuplicates(settings))
        .apply(new ClassifySnapshots(settings))
        .apply(new WriteTables(settings))
        .apply(delivery, new WriteDelivery(read.inventory(), settings.work(), delivery));
    if (!engine.isLocal()) {
      onSubmit.run();
    }
    RunCaches caches = new RunCaches(settings);
    PipelineResult result;
    try {
      result = engine.isLocal() ? runLocally(pipeline) : submit(pipeline);
    } finally {
      caches.trim();
    }
    CensusMetrics.cacheFault(result)
        .or(caches::fault)
        .ifPresent(fault -> warnings.accept("the cache was not updated: " + fault + "."));
    return Delivery.read(settings.work(), delivery);
  }

  /** Stops the job if it is on a Flink cluster, which would otherwise keep restarting it. */
  void cancel(Consumer<String> warnings) {
    Optional<FlinkApi> cluster = onCluster ? engine.cluster() : Optional.empty();
    try {
      if (cluster.isPresent()) {
        cluster.get().cancel(options.getJobName(), delivery);
      }
    } catch (IOException e) {
      warnings.accept(
          "the job %s may still be running on the cluster, so cancel it there: %s."
              .formatted(options.getJobName(), Causes.reason(e)));
    }
  }

  private PipelineResult runLocally(Pipeline pipeline) throws IOException {
    try (StepMonitor steps = StepMonitor.open(settings.work())) {
      return new LocalRun(steps).await(() -> runToTheEnd(pipeline));
    }
  }

  private PipelineResult submit(Pipeline pipeline) {
    onCluster = true;
    try {
      PipelineResult result = runToTheEnd(pipeline);
      onCluster = false;
      return result;
    } catch (CensusException e) {
      throw e;
    } catch (RuntimeException e) {
      throw failure(Causes.describe(Causes.root(e)), e);
    }
  }

  private PipelineResult runToTheEnd(Pipeline pipeline) {
    PipelineResult result = pipeline.run();
    PipelineResult.State state = result.waitUntilFinish();
    if (state != PipelineResult.State.DONE) {
      throw failure("it ended in the state " + state, null);
    }
    return result;
  }

  private CensusException failure(String reason, @Nullable Throwable cause) {
    return CensusException.failure(
        "the job on " + engine.runner() + " failed, and no result was written: " + reason + ".",
        cause);
  }
}
