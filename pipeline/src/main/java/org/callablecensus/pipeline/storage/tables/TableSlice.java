package org.callablecensus.pipeline.storage.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.util.Utf8;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.work.ListingCodec;

/**
 * The rows that one snapshot has in one table.
 *
 * @param originals in the table of files, the original of each duplicate, by the index of its row
 */
public record TableSlice(
    Snapshot snapshot,
    Table table,
    List<ListingRows.Block> blocks,
    Map<Integer, String> originals) {

  /** Receives rows. Each is overwritten by the next. */
  public interface RowSink {
    void accept(GenericRecord row) throws IOException;
  }

  /** Splits the rows of a snapshot into a slice for each table that has any. */
  public static List<TableSlice> of(
      Snapshot snapshot, ListingRows rows, Map<Integer, String> originals) {
    Map<Table, List<ListingRows.Block>> byTable = new EnumMap<>(Table.class);
    byTable.put(Table.SNAPSHOTS, ListingRows.encode(own -> own.accept(SnapshotRow.of(snapshot))));
    for (ListingRows.Block block : rows.blocks()) {
      byTable.computeIfAbsent(block.table(), table -> new ArrayList<>()).add(block);
    }
    List<TableSlice> slices = new ArrayList<>();
    byTable.forEach(
        (table, blocks) ->
            slices.add(
                new TableSlice(
                    snapshot, table, blocks, table == Table.FILES ? originals : Map.of())));
    return slices;
  }

  public long rowCount() {
    return blocks.stream().mapToLong(ListingRows.Block::rows).sum();
  }

  /** Decodes the rows, and fills in the columns that depend on the snapshot and the corpus. */
  public void forEachRow(RowSink sink) throws IOException {
    RowMapping mapping = table.mapping();
    Utf8 repository = new Utf8(snapshot.repository());
    Integer day = Math.toIntExact(snapshot.asOf().toEpochDay());
    Schema.Field callbackId = mapping.schema().getField("callback_id");
    long idMask = callbackId == null ? 0 : idMask();
    GenericRecord row = null;
    int index = 0;
    for (ListingRows.Block block : blocks) {
      Decoder in = block.decoder();
      for (int left = block.rows(); left > 0; left--) {
        row = mapping.read(in, row);
        row.put(RowMapping.REPOSITORY, repository);
        row.put(RowMapping.AS_OF, day);
        if (callbackId != null) {
          long id = HexFormat.fromHexDigitsToLong(row.get(callbackId.pos()).toString());
          row.put(callbackId.pos(), new Utf8(HexFormat.of().toHexDigits(id ^ idMask)));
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

  public void write(Encoder out) throws IOException {
    ListingCodec.write(snapshot, out);
    ListingRows.writeBlocks(blocks, out);
    out.writeInt(originals.size());
    for (Map.Entry<Integer, String> original : originals.entrySet()) {
      out.writeInt(original.getKey());
      out.writeString(original.getValue());
    }
  }

  public static TableSlice read(Table table, Decoder in) throws IOException {
    Snapshot snapshot = ListingCodec.readSnapshot(in);
    List<ListingRows.Block> blocks = ListingRows.readBlocks(in);
    Map<Integer, String> originals = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      originals.put(in.readInt(), in.readString());
    }
    return new TableSlice(snapshot, table, blocks, originals);
  }

  /** Combined with a cached callback's id, this makes an id that no other snapshot has. */
  private long idMask() {
    byte[] name = (snapshot.repository() + "@" + snapshot.asOf()).getBytes(UTF_8);
    return ByteBuffer.wrap(Hashes.sha256().digest(name)).getLong();
  }
}
