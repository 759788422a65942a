package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.coders.VoidCoder;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.storage.work.Plan;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.jspecify.annotations.Nullable;

/**
 * Parses each pack once, and classifies each shard when its packs are parsed. It reads its plan
 * only when it runs, so it can be built while the sources are still being read.
 */
public final class CensusPipeline {
  private final Pipeline pipeline;
  private final Engine engine;

  public CensusPipeline(Engine engine, WorkArea work) {
    this.engine = engine;
    this.pipeline = Pipeline.create(engine.options());
    StringUtf8Coder name = StringUtf8Coder.of();
    pipeline
        .apply("Start", Impulse.create())
        .apply("ReadPlan", ParDo.of(new ReadPlan(work)))
        .setCoder(KvCoder.of(name, VarIntCoder.of()))
        .apply("GroupByPack", GroupByKey.create())
        .apply("Parse", ParDo.of(new Parse(work)))
        .setCoder(KvCoder.of(VarIntCoder.of(), KvCoder.of(name, name)))
        .apply("GroupByShard", GroupByKey.create())
        .apply("Classify", ParDo.of(new Classify(work, engine.isLocal() ? engine.threads() : null)))
        .setCoder(VoidCoder.of());
  }

  /** Returns when every shard has its receipt in the work area. */
  public void run() {
    PipelineResult.State state;
    try {
      state = pipeline.run().waitUntilFinish();
    } catch (RuntimeException e) {
      if (engine.isLocal()) {
        throw Causes.root(e) instanceof IOException cause ? new UncheckedIOException(cause) : e;
      }
      throw failure(Causes.describe(Causes.root(e)), e);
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

  /** Emits each pack with each shard that needs it. */
  static final class ReadPlan extends DoFn<byte[], KV<String, Integer>> {
    private static final long serialVersionUID = 1L;

    private final WorkArea work;

    ReadPlan(WorkArea work) {
      this.work = work;
    }

    @ProcessElement
    public void process(OutputReceiver<KV<String, Integer>> out) throws IOException {
      Plan plan = Plan.read(work);
      for (int shard = 0; shard < plan.shards(); shard++) {
        for (String pack : plan.packs().get(shard)) {
          out.output(KV.of(pack, shard));
        }
      }
    }
  }
}
