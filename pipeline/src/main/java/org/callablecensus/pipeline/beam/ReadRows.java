package org.callablecensus.pipeline.beam;

import java.io.IOException;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;

/** Turns files of rows into the records of one table. */
final class ReadRows<T extends Record>
    extends PTransform<PCollection<RowFile>, PCollection<KV<Snapshot, T>>> {
  private static final long serialVersionUID = 1L;

  private final Class<T> type;
  private final Settings settings;

  ReadRows(Class<T> type, Settings settings) {
    super("Read" + type.getSimpleName());
    Table.of(type); // Refuses any other record now, and not on a worker.
    this.type = type;
    this.settings = settings;
  }

  @Override
  public PCollection<KV<Snapshot, T>> expand(PCollection<RowFile> files) {
    files.apply(new CheckRowFiles());
    return files
        .apply("Decode", ParDo.of(new DecodeRowsFn<>(type, settings.work())))
        .setCoder(KvCoder.of(new SnapshotCoder(), new RowCoder<>(type)));
  }

  static final class DecodeRowsFn<T> extends DoFn<RowFile, KV<Snapshot, T>> {
    private static final long serialVersionUID = 1L;
    private final Class<T> type;
    private final WorkArea work;

    DecodeRowsFn(Class<T> type, WorkArea work) {
      this.type = type;
      this.work = work;
    }

    @ProcessElement
    public void process(@Element RowFile file, OutputReceiver<KV<Snapshot, T>> out)
        throws IOException {
      Table table = Table.of(type);
      file.forEachRow(
          work,
          table,
          snapshot -> row -> out.output(KV.of(snapshot, type.cast(table.mapping().toRow(row)))));
    }
  }
}
