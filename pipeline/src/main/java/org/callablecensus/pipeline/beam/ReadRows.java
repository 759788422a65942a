package org.callablecensus.pipeline.beam;

import java.util.function.Consumer;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.tables.CountedSnapshot;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;

/** Turns files of rows into the records of one table. */
final class ReadRows<T extends Record>
    extends PTransform<PCollection<RowFile>, PCollection<KV<Snapshot, T>>> {
  private static final long serialVersionUID = 1L;

  private final Class<T> type;
  private final Table table;
  private final Settings settings;

  ReadRows(Class<T> type, Settings settings) {
    super("Read" + type.getSimpleName());
    this.type = type;
    this.table = Table.of(type);
    this.settings = settings;
  }

  @Override
  public PCollection<KV<Snapshot, T>> expand(PCollection<RowFile> files) {
    PCollection<KV<Snapshot, T>> rows =
        Steps.each(
            "Decode",
            files,
            (file, out) -> file.forEachSnapshot(settings.work(), counted -> emit(counted, out)));
    return rows.setCoder(new RowCoder<>(type));
  }

  private void emit(CountedSnapshot counted, Consumer<KV<Snapshot, T>> out) {
    counted.forEachRow(
        cursor -> {
          if (cursor.table() == table) {
            out.accept(KV.of(counted.snapshot(), type.cast(cursor.row())));
          }
        });
  }
}
