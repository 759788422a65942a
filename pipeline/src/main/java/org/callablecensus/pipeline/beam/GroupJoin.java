package org.callablecensus.pipeline.beam;

import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.transforms.join.CoGbkResult;
import org.apache.beam.sdk.transforms.join.CoGroupByKey;
import org.apache.beam.sdk.transforms.join.KeyedPCollectionTuple;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.callablecensus.pipeline.worker.RepositoryGroup;

/** Gives each group the parts that a step made for it, once they are all there. */
final class GroupJoin {
  static final TupleTag<RepositoryGroup> GROUP = new TupleTag<>("group");

  private GroupJoin() {}

  /**
   * Joins the groups with their parts. The key of a part must be its {@link RepositoryGroup#key}.
   */
  static <P> PCollection<KV<String, CoGbkResult>> of(
      PCollection<RepositoryGroup> groups, TupleTag<P> tag, PCollection<KV<String, P>> parts) {
    PCollection<KV<String, RepositoryGroup>> keyed =
        groups.apply(
            "KeyGroups",
            WithKeys.of((RepositoryGroup group) -> group.key())
                .withKeyType(TypeDescriptors.strings()));
    return KeyedPCollectionTuple.of(GROUP, keyed)
        .and(tag, parts)
        .apply("Join", CoGroupByKey.create());
  }

  static <T> List<T> list(Iterable<T> values) {
    return StreamSupport.stream(values.spliterator(), false).toList();
  }
}
