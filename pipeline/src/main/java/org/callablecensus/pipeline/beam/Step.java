package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;
import org.apache.beam.sdk.transforms.DoFn;

/**
 * The one {@link DoFn} of these transforms. Beam inspects each class of DoFn and generates code for
 * it, which a run of seconds would notice.
 */
final class Step<I, O> extends DoFn<I, O> {
  private static final long serialVersionUID = 1L;

  final Work<I, O> work;

  /** Must be safe to do twice, and on several threads at once. */
  interface Work<I, O> extends Serializable {
    void apply(I input, Consumer<O> output) throws IOException;
  }

  Step(Work<I, O> work) {
    this.work = work;
  }

  @ProcessElement
  public void process(ProcessContext context) throws IOException {
    work.apply(context.element(), context::output);
  }
}
