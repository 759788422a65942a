package org.callablecensus.pipeline.beam;

import java.io.IOException;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.tables.FileRow;
import org.callablecensus.pipeline.worker.BatchClassifier;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.RunCaches;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.SnapshotBatch;

/**
 * Resolves names and makes the rows of each snapshot, unless the cache has them. The snapshots are
 * spread over the workers by size, even if they are all of one repository. Give the output to
 * {@link WriteTables} or to {@link #rowsOf}.
 *
 * <p>Metrics: {@code snapshots_reused}, and {@code files_left_out}, which counts the files whose
 * status is not ok.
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
    return parsed
        .apply("Split", ParDo.of(new SplitGroupFn(settings)))
        .apply("Spread", GroupByKey.create())
        .apply("Classify", ParDo.of(new ClassifyBatchFn(settings)));
  }

  static final class SplitGroupFn extends DoFn<RepositoryGroup, KV<String, SnapshotBatch>> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;

    SplitGroupFn(Settings settings) {
      this.settings = settings;
    }

    @ProcessElement
    public void process(
        @Element RepositoryGroup group, OutputReceiver<KV<String, SnapshotBatch>> out) {
      for (SnapshotBatch batch : SnapshotBatch.of(group, settings.parallelism())) {
        out.output(KV.of(group.key() + "/" + batch.id().number(), batch));
      }
    }
  }

  @SuppressWarnings("NullAway.Init") // Beam calls setUp first.
  static final class ClassifyBatchFn extends DoFn<KV<String, Iterable<SnapshotBatch>>, RowFile> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private transient RunCaches caches;
    private transient BatchClassifier classifier;

    ClassifyBatchFn(Settings settings) {
      this.settings = settings;
    }

    @Setup
    public void setUp() throws IOException {
      caches = new RunCaches(settings);
      classifier = BatchClassifier.open(settings, caches);
    }

    @ProcessElement
    public void process(
        @Element KV<String, Iterable<SnapshotBatch>> batches, OutputReceiver<RowFile> out)
        throws IOException {
      for (SnapshotBatch batch : batches.getValue()) {
        RowFile rows = StepMonitor.run(settings.work(), () -> classifier.classify(batch));
        CensusMetrics.count("snapshots_reused", rows.reused());
        CensusMetrics.count("files_left_out", rows.filesLeftOut());
        CensusMetrics.noteFault(caches);
        out.output(rows);
      }
    }
  }
}
