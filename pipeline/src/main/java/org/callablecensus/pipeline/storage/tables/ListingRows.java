package org.callablecensus.pipeline.storage.tables;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;

/**
 * The rows of a listing, in the form that the cache keeps. They do not depend on the date or on the
 * rest of the corpus: no file is marked as a duplicate yet, and callback ids are not yet unique to
 * a snapshot. {@link TableSlice} fills those in.
 *
 * @param filesLeftOut how many files have another status than ok
 */
public record ListingRows(long filesLeftOut, List<Block> blocks) {
  private static final int BLOCK_BYTES = 1 << 20;

  /** Rows of one table, in Avro's binary encoding and compressed. */
  @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
  public record Block(Table table, int rows, int size, byte[] compressed) {
    Decoder decoder() {
      return AvroBytes.decoder(Zstd.decompress(compressed, size));
    }
  }

  /** Encodes the rows that {@code producer} gives, those of each table in their order. */
  public static List<Block> encode(Consumer<Consumer<Object>> producer) {
    Map<Table, OpenBlock> open = new EnumMap<>(Table.class);
    List<Block> blocks = new ArrayList<>();
    producer.accept(
        row -> {
          OpenBlock block = open.computeIfAbsent(Table.of(row.getClass()), OpenBlock::new);
          block.add(row);
          if (block.bytes.size() >= BLOCK_BYTES) {
            blocks.add(block.close());
            open.remove(block.table);
          }
        });
    open.values().forEach(block -> blocks.add(block.close()));
    return blocks;
  }

  private static final class OpenBlock {
    final Table table;
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final Encoder out = EncoderFactory.get().binaryEncoder(bytes, null);
    int rows;

    OpenBlock(Table table) {
      this.table = table;
    }

    void add(Object row) {
      try {
        table.mapping().write(row, out);
        out.flush();
        rows++;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    Block close() {
      return new Block(table, rows, bytes.size(), Zstd.compress(bytes.toByteArray(), 1));
    }
  }

  public void write(Encoder out) throws IOException {
    out.writeLong(filesLeftOut);
    writeBlocks(blocks, out);
  }

  public static ListingRows read(Decoder in) throws IOException {
    return new ListingRows(in.readLong(), readBlocks(in));
  }

  static void writeBlocks(List<Block> blocks, Encoder out) throws IOException {
    out.writeInt(blocks.size());
    for (Block block : blocks) {
      out.writeString(block.table.name());
      out.writeInt(block.rows);
      out.writeInt(block.size);
      out.writeBytes(block.compressed);
    }
  }

  static List<Block> readBlocks(Decoder in) throws IOException {
    List<Block> blocks = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Table table = Table.valueOf(in.readString());
      blocks.add(new Block(table, in.readInt(), in.readInt(), AvroBytes.readBytes(in)));
    }
    return blocks;
  }
}
