package org.callablecensus.pipeline.beam;

import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.worker.GroupWriter;
import org.callablecensus.pipeline.worker.Receipt;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;

/**
 * Writes one Parquet file for each table and group into the work area. Only the files that a
 * receipt names count: a runner that does work twice leaves others beside them.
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
    PCollection<KV<String, RowFile>> byGroup =
        Steps.keyed("Number", rows, (file, out) -> out.accept(Steps.keyed(file.group(), file)));
    return Steps.each(
        "Write",
        Steps.group("Gather", byGroup),
        (files, out) -> {
          Receipt receipt = GroupWriter.write(settings, Steps.values(files));
          for (TableWriter.Part part : receipt.parts()) {
            Steps.count("rows_written", part.rows());
            Steps.count("bytes_written", part.bytes());
          }
          out.accept(receipt);
        });
  }
}
