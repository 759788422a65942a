package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.util.List;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.worker.GroupWriter;
import org.callablecensus.pipeline.worker.Receipt;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;

/**
 * Writes one Parquet file for each table and group into the work area. Only the files that a
 * receipt names count: a runner that does work twice leaves others beside them. The job fails, and
 * gives no receipt, if some of the rows have not arrived.
 *
 * <p>Metrics: {@code rows_written} and {@code bytes_written}.
 */
public final class WriteTables extends PTransform<PCollection<RowFile>, PCollection<Receipt>> {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  public WriteTables(Settings settings) {
    this.settings = settings;
  }

  @Override
  public PCollection<Receipt> expand(PCollection<RowFile> rows) {
    return rows.apply(new CheckRowFiles())
        .apply("Gather", GroupByKey.create())
        .apply("Write", ParDo.of(new WriteGroupFn(settings)));
  }

  static final class WriteGroupFn extends DoFn<KV<String, Iterable<RowFile>>, Receipt> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;

    WriteGroupFn(Settings settings) {
      this.settings = settings;
    }

    @ProcessElement
    public void process(@Element KV<String, Iterable<RowFile>> files, OutputReceiver<Receipt> out)
        throws IOException {
      List<RowFile> group = GroupJoin.list(files.getValue());
      Receipt receipt = StepMonitor.run(settings.work(), () -> GroupWriter.write(settings, group));
      for (TableWriter.Part part : receipt.parts()) {
        CensusMetrics.count("rows_written", part.rows());
        CensusMetrics.count("bytes_written", part.bytes());
      }
      out.output(receipt);
    }
  }
}
