package org.callablecensus.pipeline.storage.tables;

import java.io.IOException;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.avro.AvroWriteSupport;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.Product;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/** Writes one Parquet file of a table, under a name that no other attempt has. */
public final class TableWriter {
  /** A row group is held in memory until it is full. */
  public static final long ROW_GROUP_BYTES = 8L << 20;

  private TableWriter() {}

  /** A Parquet file in the work area. */
  public record Part(String table, String file, long rows, long bytes, String sha256)
      implements Serializable {}

  /** Gives all the rows of a file. */
  public interface Rows {
    void sendTo(TableSlice.RowSink sink) throws IOException;
  }

  public static Part write(Table table, WorkArea work, Rows rows) throws IOException {
    try (WorkFile file = work.create(WorkArea.uniqueName(table.label()) + ".parquet")) {
      MessageDigest sha256 = Hashes.sha256();
      StreamOutputFile output = new StreamOutputFile(new DigestOutputStream(file.stream(), sha256));
      ParquetWriter<GenericRecord> writer = open(table.mapping().schema(), output);
      try (writer) {
        rows.sendTo(writer::write);
      }
      long written =
          writer.getFooter().getBlocks().stream().mapToLong(BlockMetaData::getRowCount).sum();
      file.commit();
      return new Part(
          table.label(),
          file.name(),
          written,
          output.size(),
          HexFormat.of().formatHex(sha256.digest()));
    }
  }

  static ParquetWriter<GenericRecord> open(Schema schema, OutputFile file) throws IOException {
    return AvroParquetWriter.<GenericRecord>builder(file)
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
        .withStatisticsEnabled(RowMapping.REPOSITORY, true)
        .withStatisticsEnabled(RowMapping.AS_OF, true)
        .withExtraMetaData(
            Map.of("census.format_version", Integer.toString(Product.FORMAT_VERSION)))
        .build();
  }
}
