package org.callablecensus.pipeline.storage.tables;

import java.io.IOException;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.avro.AvroWriteSupport;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.callablecensus.pipeline.Product;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.work.Receipt;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** Writes one Parquet file. */
final class TableWriter {
  /** A row group is held in memory, and nine are open for each shard. */
  private static final long ROW_GROUP_BYTES = 8L << 20;

  private final Table table;
  private final WorkFile file;
  private final RowEncoder encoder;
  private final ParquetWriter<GenericRecord> writer;
  private long rows;

  TableWriter(Table table, WorkArea work, String name) throws IOException {
    Schema schema = table.schema();
    this.table = table;
    this.file = new WorkFile(work, name);
    this.encoder = new RowEncoder(table, schema);
    this.writer =
        AvroParquetWriter.<GenericRecord>builder(file)
            .withConf(
                new PlainParquetConfiguration(
                    Map.of(AvroWriteSupport.WRITE_OLD_LIST_STRUCTURE, "false")))
            .withSchema(schema)
            .withDataModel(GenericData.get())
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withCodecFactory(new ZstdCodec())
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withSizeStatisticsEnabled(false)
            // Rows are sorted by nothing else, so no other column's range lets a reader skip any.
            .withStatisticsEnabled(false)
            .withStatisticsEnabled("repository", true)
            .withStatisticsEnabled("as_of", true)
            .withExtraMetaData(
                Map.of("census.format_version", Integer.toString(Product.FORMAT_VERSION)))
            .build();
  }

  void start(Snapshot snapshot) {
    encoder.start(snapshot);
  }

  void write(Object row) throws IOException {
    writer.write(encoder.encode(row));
    rows++;
  }

  Receipt.Part finish() throws IOException {
    writer.close();
    return new Receipt.Part(table.label(), file.getPath(), rows, file.size());
  }
}
