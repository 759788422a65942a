package org.callablecensus.pipeline.beam;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.callablecensus.pipeline.worker.RepositoryGroup;

/** The few ways in which the transforms wire their {@link Step}s. */
final class Steps {
  private Steps() {}

  /** Work on a group, and on what an earlier step gave for it. */
  interface Join<P> extends Serializable {
    RepositoryGroup apply(RepositoryGroup group, List<P> parts) throws IOException;
  }

  static <I, O> PCollection<O> each(String name, PCollection<I> input, Step.Work<I, O> work) {
    return input.apply(name, ParDo.of(new Step<>(work))).setCoder(new HandleCoder<>());
  }

  /** As {@link #each}, for outputs that are to be grouped. */
  static <I, V> PCollection<KV<String, V>> keyed(
      String name, PCollection<I> input, Step.Work<I, KV<String, V>> work) {
    return input
        .apply(name, ParDo.of(new Step<>(work)))
        .setCoder(KvCoder.of(StringUtf8Coder.of(), new HandleCoder<>()));
  }

  /** Brings the values of each key to one worker. This is also how work is spread over them. */
  static <V> PCollection<KV<String, Iterable<V>>> group(
      String name, PCollection<KV<String, V>> input) {
    return input.apply(name, GroupByKey.create());
  }

  /** Gives each group the parts that have its number for a key, once they are all there. */
  @SuppressWarnings("unchecked") // Whatever is no group is a part.
  static <P> PCollection<RepositoryGroup> join(
      String name,
      PCollection<RepositoryGroup> groups,
      PCollection<KV<String, Object>> parts,
      Join<P> work) {
    PCollection<KV<String, Object>> numbered =
        keyed("Number", groups, (group, out) -> out.accept(keyed(group.number(), group)));
    return each(
        name,
        group("Wait", PCollectionList.of(numbered).and(parts).apply(Flatten.pCollections())),
        (all, out) -> {
          RepositoryGroup group = null;
          List<P> own = new ArrayList<>();
          for (Object value : all.getValue()) {
            if (value instanceof RepositoryGroup itself) {
              group = itself;
            } else {
              own.add((P) value);
            }
          }
          out.accept(work.apply(requireNonNull(group, "a group was lost"), own));
        });
  }

  static <V> KV<String, V> keyed(int number, V value) {
    return KV.of(Integer.toString(number), value);
  }

  static <V> List<V> values(KV<String, Iterable<V>> grouped) {
    List<V> values = new ArrayList<>();
    grouped.getValue().forEach(values::add);
    return values;
  }

  /** Adds to one of the job's metrics. */
  static void count(String name, long amount) {
    Metrics.counter("census", name).inc(amount);
  }
}
