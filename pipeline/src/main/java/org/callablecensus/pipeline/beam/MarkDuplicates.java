package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.util.List;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.worker.DuplicateFinder;
import org.callablecensus.pipeline.worker.DuplicateKeys;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.Workplace;

/**
 * Finds the files of which a better-ranked copy, exact or near, exists at the same time. Files are
 * grouped by their content and by keys that near copies share, and compared only within those.
 * Without this transform {@code is_duplicate} is false throughout.
 */
public final class MarkDuplicates
    extends PTransform<PCollection<RepositoryGroup>, PCollection<RepositoryGroup>> {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  public MarkDuplicates(Settings settings) {
    this.settings = settings;
  }

  @Override
  public PCollection<RepositoryGroup> expand(PCollection<RepositoryGroup> parsed) {
    PCollection<KV<String, DuplicateKeys.Share>> shares =
        Steps.keyed(
            "ListKeys",
            parsed,
            (group, out) ->
                DuplicateKeys.list(Workplace.of(settings), group)
                    .forEach(share -> out.accept(Steps.keyed(share.partition(), share))));
    PCollection<KV<String, Object>> findings =
        Steps.keyed(
            "Compare",
            Steps.group("Partition", shares),
            (partition, out) ->
                DuplicateFinder.search(Workplace.of(settings), Steps.values(partition))
                    .forEach(found -> out.accept(Steps.keyed(found.group(), found))));
    return Steps.join("Mark", parsed, findings, MarkDuplicates::mark);
  }

  private static RepositoryGroup mark(
      RepositoryGroup group, List<DuplicateFinder.Findings> findings) throws IOException {
    if (findings.size() != group.partitions()) {
      throw new IOException(
          findings.size() + " parts of the search for duplicates ended, not " + group.partitions());
    }
    return group.withDuplicates(
        findings.stream().flatMap(found -> found.extents().stream()).toList());
  }
}
