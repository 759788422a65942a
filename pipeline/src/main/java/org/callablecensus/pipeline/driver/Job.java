package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.options.PipelineOptions;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.beam.ClassifySnapshots;
import org.callablecensus.pipeline.beam.ExtractFacts;
import org.callablecensus.pipeline.beam.LocalPipeline;
import org.callablecensus.pipeline.beam.MarkDuplicates;
import org.callablecensus.pipeline.beam.ReadSnapshots;
import org.callablecensus.pipeline.beam.WriteTables;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.Settings;
import org.jspecify.annotations.Nullable;

/** The whole pipeline, on the runner that the user chose. */
final class Job {
  private final Engine engine;
  private final Settings settings;
  private final @Nullable PipelineOptions options;

  /** Checks the options and the work area, before anything is read. */
  Job(Engine engine, Settings settings) throws IOException {
    this.engine = engine;
    this.settings = settings;
    WorkArea work = settings.work();
    this.options =
        engine.isBuiltIn() && engine.beamOptions().isEmpty() && work.isLocal()
            ? null
            : BeamOptions.of(engine, work);
    if (!work.isLocal()) {
      try {
        work.write("probe", new byte[1]);
      } catch (IOException e) {
        throw CensusException.failure("--work cannot be used: " + Causes.reason(e) + ".", e);
      }
    }
  }

  /** Returns when the inventory, and a receipt for every group, are in the work area. */
  void run(List<Source> sources, Runnable onSubmit) throws IOException {
    ReadSnapshots read = new ReadSnapshots(sources, settings);
    Pipeline pipeline =
        options == null || engine.isBuiltIn()
            ? new LocalPipeline(engine.threads())
            : Pipeline.create(options);
    pipeline
        .apply(read)
        .repositories()
        .apply(new ExtractFacts(settings))
        .apply(new MarkDuplicates(settings))
        .apply(new ClassifySnapshots(settings))
        .apply(new WriteTables(settings));
    if (!engine.isLocal()) {
      onSubmit.run();
    }
    if (pipeline instanceof LocalPipeline local) {
      local.runHere();
    } else {
      submit(pipeline);
    }
  }

  private void submit(Pipeline pipeline) throws IOException {
    PipelineResult.State state;
    try {
      state = pipeline.run().waitUntilFinish();
    } catch (RuntimeException e) {
      if (!engine.isLocal()) {
        throw failure(Causes.describe(Causes.root(e)), e);
      } else if (Causes.root(e) instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
    if (state != PipelineResult.State.DONE) {
      throw failure("it ended in the state " + state, null);
    }
  }

  private CensusException failure(String reason, @Nullable Throwable cause) {
    return CensusException.failure(
        "the job on " + engine.runner() + " failed, and no result was written: " + reason + ".",
        cause);
  }
}
