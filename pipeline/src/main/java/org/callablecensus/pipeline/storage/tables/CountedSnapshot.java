package org.callablecensus.pipeline.storage.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;
import org.callablecensus.pipeline.storage.work.ListingCodec;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * All the rows of one snapshot.
 *
 * @param duplicates the indexes of the files of which another copy is the one that counts
 */
public record CountedSnapshot(Snapshot snapshot, ListingRows rows, BitSet duplicates) {
  private static final int IS_DUPLICATE =
      Stream.of(Table.FILES.components()).map(own -> own.column).toList().indexOf("is_duplicate");

  /** Shows each row to {@code sink}, starting with the snapshot's own. */
  public void forEachRow(Consumer<RowCursor> sink) {
    RowEncoder own = new RowEncoder();
    own.add(SnapshotRow.of(snapshot));
    for (RowCursor cursor = new RowCursor(own.take()); cursor.next(); ) {
      sink.accept(cursor);
    }
    byte[] name = (snapshot.repository() + "@" + snapshot.asOf()).getBytes(UTF_8);
    long idMask = ByteBuffer.wrap(Hashes.sha256().digest(name)).getLong();
    int[] files = {0};
    rows.forEachBlock(
        block -> {
          for (RowCursor cursor = new RowCursor(block, idMask); cursor.next(); ) {
            if (cursor.table() == Table.FILES && duplicates.get(files[0]++)) {
              cursor.setTrue(IS_DUPLICATE);
            }
            sink.accept(cursor);
          }
        });
  }

  /** Adds it to a file of snapshots, and returns how many rows each table gains. */
  public RowCounts appendTo(WorkFile file) throws IOException {
    Encoder head = new Encoder();
    ListingCodec.write(snapshot, head);
    head.bytes(duplicates.toByteArray());
    file.append(ByteBuffer.allocate(8).putInt(head.size()).putInt(rows.bytes().length).array());
    file.append(head.take());
    file.append(rows.bytes());
    RowCounts counts = rows.counts();
    counts.add(Table.SNAPSHOTS);
    return counts;
  }

  /** Reads the next of a file of snapshots. */
  public static CountedSnapshot read(DataInputStream in) throws IOException {
    byte[] head = new byte[in.readInt()];
    byte[] rows = new byte[in.readInt()];
    in.readFully(head);
    in.readFully(rows);
    Decoder decoder = new Decoder(head);
    return new CountedSnapshot(
        ListingCodec.readSnapshot(decoder), new ListingRows(rows), BitSet.valueOf(decoder.bytes()));
  }
}
