package org.callablecensus.pipeline.storage.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.Product;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/** Writes a file row by row: give each column a value, and end the row. Not thread-safe. */
public final class ParquetFile {
  private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);

  /** A row group is held in memory, and a worker has one open for each table. */
  private static final int MAX_GROUP_ROWS = 1 << 16;

  private static final int MAX_GROUP_BYTES = 4 << 20;

  private final Map<String, ColumnBuffer> columns = new LinkedHashMap<>();
  private final FileMetaData footer = new FileMetaData(1, new ArrayList<>(), 0, new ArrayList<>());
  private final MessageDigest checksum = Hashes.sha256();
  private final Sink sink;
  private long size;
  private int groupRows;

  /** Takes the bytes of the file. */
  public interface Sink {
    void append(byte[] bytes) throws IOException;
  }

  public ParquetFile(String name, List<Column> schema, Map<String, String> metadata, Sink sink)
      throws IOException {
    this.sink = sink;
    footer.setCreated_by("callable-census version " + Product.version());
    footer.addToSchema(new SchemaElement(name).setNum_children(schema.size()));
    for (Column column : schema) {
      columns.put(column.name(), new ColumnBuffer(column));
      footer.getSchema().addAll(column.elements());
      footer.addToColumn_orders(ColumnOrder.TYPE_ORDER(new TypeDefinedOrder()));
    }
    for (Map.Entry<String, String> entry : new TreeMap<>(metadata).entrySet()) {
      footer.addToKey_value_metadata(new KeyValue(entry.getKey()).setValue(entry.getValue()));
    }
    write(MAGIC);
  }

  public ColumnBuffer column(String name) {
    ColumnBuffer column = columns.get(name);
    if (column == null) {
      throw new IllegalStateException("the schema lacks the column " + name);
    }
    return column;
  }

  public void endRow() throws IOException {
    groupRows++;
    if (groupRows == MAX_GROUP_ROWS || (groupRows % 256 == 0 && buffered() > MAX_GROUP_BYTES)) {
      endGroup();
    }
  }

  public long rows() {
    return footer.num_rows + groupRows;
  }

  /** Writes the rest, and returns the SHA-256 of the whole file in hex. */
  public String finish() throws IOException {
    if (groupRows > 0) {
      endGroup();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Util.writeFileMetaData(footer, bytes);
    write(
        new Encoder()
            .raw(bytes.toByteArray())
            .fixed(bytes.size(), Integer.BYTES)
            .raw(MAGIC)
            .take());
    return HexFormat.of().formatHex(checksum.digest());
  }

  private long buffered() {
    long bytes = 0;
    for (ColumnBuffer column : columns.values()) {
      bytes += column.bufferedBytes();
    }
    return bytes;
  }

  private void endGroup() throws IOException {
    RowGroup group = new RowGroup(new ArrayList<>(), 0, groupRows).setFile_offset(size);
    Encoder pages = new Encoder();
    for (ColumnBuffer column : columns.values()) {
      ColumnChunk chunk = column.flush(pages, size);
      write(pages.take());
      group.addToColumns(chunk);
      group.total_byte_size += chunk.getMeta_data().total_uncompressed_size;
    }
    footer.addToRow_groups(group.setTotal_compressed_size(size - group.file_offset));
    footer.num_rows += groupRows;
    groupRows = 0;
  }

  private void write(byte[] bytes) throws IOException {
    sink.append(bytes);
    checksum.update(bytes);
    size += bytes.length;
  }
}
