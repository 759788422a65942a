package org.callablecensus.pipeline.beam;

import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.SnapshotBatch;
import org.callablecensus.pipeline.worker.Workplace;

/**
 * Resolves names and makes the rows of each snapshot, unless the cache has them. Snapshots are
 * shared out by size, also those of one repository. The output is for {@link WriteTables}, and for
 * {@link #rowsOf}.
 *
 * <p>Metrics: {@code snapshots_reused}, and {@code files_left_out}, whose status is not ok.
 */
public final class ClassifySnapshots
    extends PTransform<PCollection<RepositoryGroup>, PCollection<RowFile>> {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  public ClassifySnapshots(Settings settings) {
    this.settings = settings;
  }

  /**
   * Gives the rows of one table, each with its snapshot.
   *
   * @param type a record of {@code org.callablecensus.extractors.rows}, {@link FileRow} or {@link
   *     SnapshotRow}
   */
  public static <T extends Record>
      PTransform<PCollection<RowFile>, PCollection<KV<Snapshot, T>>> rowsOf(
          Class<T> type, Settings settings) {
    return new ReadRows<>(type, settings);
  }

  @Override
  public PCollection<RowFile> expand(PCollection<RepositoryGroup> parsed) {
    PCollection<KV<String, SnapshotBatch>> batches =
        Steps.keyed(
            "Split",
            parsed,
            (group, out) ->
                SnapshotBatch.of(group, settings.parallelism())
                    .forEach(
                        batch -> out.accept(KV.of(batch.group() + "/" + batch.number(), batch))));
    return Steps.each(
        "Classify",
        Steps.group("Spread", batches),
        (one, out) -> {
          for (SnapshotBatch batch : one.getValue()) {
            RowFile rows = batch.classify(Workplace.of(settings));
            Steps.count("snapshots_reused", rows.reused());
            Steps.count("files_left_out", rows.filesLeftOut());
            out.accept(rows);
          }
        });
  }
}
