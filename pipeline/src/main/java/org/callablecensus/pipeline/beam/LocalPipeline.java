package org.callablecensus.pipeline.beam;

import java.io.IOException;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.runners.direct.DirectRunner;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

/**
 * A pipeline on Beam's DirectRunner.
 *
 * @deprecated use {@link Pipeline#create}, whose default runner that is
 */
@Deprecated
public final class LocalPipeline extends Pipeline {
  public LocalPipeline(int threads) {
    super(options(threads));
  }

  /** Runs the pipeline to its end, and throws what a step throws. */
  public void runHere() throws IOException {
    try {
      run().waitUntilFinish();
    } catch (PipelineExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static DirectOptions options(int threads) {
    DirectOptions options = PipelineOptionsFactory.as(DirectOptions.class);
    options.setRunner(DirectRunner.class);
    options.setTargetParallelism(threads);
    return options;
  }
}
