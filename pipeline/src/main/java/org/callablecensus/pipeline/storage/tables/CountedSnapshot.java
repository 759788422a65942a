package org.callablecensus.pipeline.storage.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.util.Utf8;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.work.ListingCodec;

/**
 * All the rows of one snapshot.
 *
 * @param originals for each file that is a duplicate, by its index, the file that it is a copy of
 */
public record CountedSnapshot(Snapshot snapshot, ListingRows rows, Map<Integer, String> originals) {
  private static final String CALLBACK_ID = "callback_id";

  /** Takes rows. Each is overwritten by the next. */
  public interface RowSink {
    void accept(GenericRecord row) throws IOException;
  }

  /** Gives the rows of a table, with what only this snapshot knows filled in. */
  public void forEachRow(Table table, RowSink sink) throws IOException {
    RowMapping mapping = table.mapping();
    Utf8 repository = new Utf8(snapshot.repository());
    Integer day = Math.toIntExact(snapshot.asOf().toEpochDay());
    boolean hasIds = mapping.schema().getField(CALLBACK_ID) != null;
    long idMask = hasIds ? idMask() : 0;
    GenericRecord row = null;
    int index = 0;
    for (ListingRows.Block block : blocksOf(table)) {
      Decoder in = block.decoder();
      for (int left = block.rows(); left > 0; left--) {
        row = mapping.read(in, row);
        row.put(RowMapping.REPOSITORY, repository);
        row.put(RowMapping.AS_OF, day);
        if (hasIds) {
          long id = HexFormat.fromHexDigitsToLong(row.get(CALLBACK_ID).toString());
          row.put(CALLBACK_ID, new Utf8(HexFormat.of().toHexDigits(id ^ idMask)));
        } else if (table == Table.FILES) {
          String original = originals.get(index++);
          row.put("is_duplicate", original != null);
          row.put("duplicate_of", original);
        }
        sink.accept(row);
        row.put(RowMapping.REPOSITORY, null); // Or the next row would be read into the name.
      }
    }
  }

  /** Adds to the number of rows that each table has. */
  public void countInto(Map<Table, Long> counts) {
    counts.merge(Table.SNAPSHOTS, 1L, Long::sum);
    rows.blocks().forEach(block -> counts.merge(block.table(), (long) block.rows(), Long::sum));
  }

  public void write(Encoder out) throws IOException {
    ListingCodec.write(snapshot, out);
    rows.write(out);
    out.writeInt(originals.size());
    for (Map.Entry<Integer, String> original : originals.entrySet()) {
      out.writeInt(original.getKey());
      out.writeString(original.getValue());
    }
  }

  public static CountedSnapshot read(Decoder in) throws IOException {
    Snapshot snapshot = ListingCodec.readSnapshot(in);
    ListingRows rows = ListingRows.read(in);
    Map<Integer, String> originals = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      originals.put(in.readInt(), in.readString());
    }
    return new CountedSnapshot(snapshot, rows, originals);
  }

  private List<ListingRows.Block> blocksOf(Table table) {
    return table == Table.SNAPSHOTS
        ? ListingRows.encode(own -> own.accept(SnapshotRow.of(snapshot)))
        : rows.blocks().stream().filter(block -> block.table() == table).toList();
  }

  /** Makes the ids of a listing's callbacks those of one snapshot. */
  private long idMask() {
    byte[] name = (snapshot.repository() + "@" + snapshot.asOf()).getBytes(UTF_8);
    return ByteBuffer.wrap(Hashes.sha256().digest(name)).getLong();
  }
}
