package org.callablecensus.pipeline.beam;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.runners.TransformHierarchy;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.worker.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline of these transforms alone, which runs them in this process, one step after another and
 * each on several threads. Beam's DirectRunner is made for tests: it and its options take a second
 * to start, and a thread that has no bundle polls for one at full speed.
 */
public final class LocalPipeline extends Pipeline {
  private final int threads;

  public LocalPipeline(int threads) {
    super(unset(PipelineOptions.class));
    this.threads = threads;
  }

  /** Runs the pipeline to its end, and throws what a step throws. */
  public void runHere() throws IOException {
    List<TransformHierarchy.Node> primitives = new ArrayList<>();
    traverseTopologically(
        new PipelineVisitor.Defaults() {
          @Override
          public void visitPrimitiveTransform(TransformHierarchy.Node node) {
            primitives.add(node);
          }
        });
    Map<PCollection<?>, List<Object>> contents = new HashMap<>();
    for (TransformHierarchy.Node node : primitives) {
      List<Object> inputs = new ArrayList<>();
      node.getInputs()
          .values()
          .forEach(input -> inputs.addAll(requireNonNull(contents.get(input))));
      List<Object> outputs = evaluate(node.getTransform(), inputs);
      node.getOutputs().values().forEach(output -> contents.put(output, outputs));
    }
  }

  private List<Object> evaluate(@Nullable PTransform<?, ?> transform, List<Object> inputs)
      throws IOException {
    if (transform instanceof ParDo.MultiOutput<?, ?> parDo
        && parDo.getFn() instanceof Step<?, ?> step) {
      return apply(step, inputs);
    } else if (transform instanceof GroupByKey<?, ?>) {
      return group(inputs);
    } else if (transform instanceof Flatten.PCollections<?>) {
      return inputs;
    } else if (transform instanceof Impulse) {
      return List.of(new byte[0]);
    }
    throw new UnsupportedOperationException(transform + " needs one of Beam's runners");
  }

  @SuppressWarnings("unchecked") // Beam checked the types when the step was applied.
  private <I, O> List<Object> apply(Step<I, O> step, List<Object> inputs) throws IOException {
    List<Object> all = new ArrayList<>();
    Parallel.map(
            inputs,
            threads,
            input -> {
              List<O> outputs = new ArrayList<>();
              step.work.apply((I) input, outputs::add);
              return outputs;
            })
        .forEach(all::addAll);
    return all;
  }

  /** Keys keep their order, in which the largest work comes first. */
  private static List<Object> group(List<Object> inputs) {
    Map<Object, List<Object>> groups = new LinkedHashMap<>();
    for (Object input : inputs) {
      KV<?, ?> pair = (KV<?, ?>) input;
      groups.computeIfAbsent(pair.getKey(), key -> new ArrayList<>()).add(pair.getValue());
    }
    List<Object> outputs = new ArrayList<>();
    groups.forEach((key, values) -> outputs.add(KV.of(key, values)));
    return outputs;
  }

  /** Options in which nothing is set. Building a pipeline asks only for its resource hints. */
  private static <T> T unset(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals("as")
                    ? unset((Class<?>) arguments[0])
                    : method.getReturnType() == List.class ? List.of() : null));
  }
}
