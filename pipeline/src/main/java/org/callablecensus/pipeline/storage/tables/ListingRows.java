package org.callablecensus.pipeline.storage.tables;

import com.github.luben.zstd.Zstd;
import java.util.function.Consumer;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/**
 * The rows that a listing gives, whatever its date and whatever else is in the corpus: no file is a
 * duplicate yet, and no id is its snapshot's own. This is what the cache keeps.
 *
 * @param bytes the counts, and compressed blocks of rows
 */
@SuppressWarnings("ArrayRecordComponent") // Copying them would cost time.
public record ListingRows(byte[] bytes) {
  private static final int BLOCK_BYTES = 1 << 20;

  /** Collects rows. Those of the files table must come in the order of the listing. */
  public static final class Builder {
    private final RowEncoder block = new RowEncoder();
    private final Encoder blocks = new Encoder();
    private final RowCounts counts = new RowCounts();
    private long filesLeftOut;

    public void add(Object row) {
      counts.add(block.add(row));
      if (row instanceof FileRow file && file.status() != FileStatus.OK) {
        filesLeftOut++;
      }
      if (block.size() >= BLOCK_BYTES) {
        endBlock();
      }
    }

    /** Adds the rows of another, which must then not be used. */
    public void addAll(Builder other) {
      other.endBlock();
      blocks.raw(other.blocks.take());
      counts.add(other.counts);
      filesLeftOut += other.filesLeftOut;
    }

    public ListingRows build() {
      endBlock();
      Encoder out = new Encoder().number(filesLeftOut);
      counts.write(out);
      return new ListingRows(out.raw(blocks.take()).take());
    }

    private void endBlock() {
      if (block.size() > 0) {
        blocks.number(block.size()).bytes(Zstd.compress(block.take(), 1));
      }
    }
  }

  /** How many files have another status than ok. */
  public long filesLeftOut() {
    return new Decoder(bytes).number();
  }

  public RowCounts counts() {
    return skipCounts(new Decoder(bytes));
  }

  void forEachBlock(Consumer<byte[]> sink) {
    Decoder in = new Decoder(bytes);
    skipCounts(in);
    while (in.hasMore()) {
      int size = in.count();
      sink.accept(Zstd.decompress(in.bytes(), size));
    }
  }

  private static RowCounts skipCounts(Decoder in) {
    in.number();
    return RowCounts.read(in);
  }
}
