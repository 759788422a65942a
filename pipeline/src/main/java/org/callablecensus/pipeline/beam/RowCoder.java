package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.coders.CustomCoder;
import org.apache.beam.sdk.values.KV;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;
import org.callablecensus.pipeline.storage.tables.RowCursor;
import org.callablecensus.pipeline.storage.tables.RowEncoder;
import org.callablecensus.pipeline.storage.work.ListingCodec;

/** Encodes a row of any table with its snapshot. */
final class RowCoder<T extends Record> extends CustomCoder<KV<Snapshot, T>> {
  private static final long serialVersionUID = 1L;

  private final Class<T> type;

  RowCoder(Class<T> type) {
    this.type = type;
  }

  @Override
  public void encode(KV<Snapshot, T> value, OutputStream out) throws IOException {
    RowEncoder row = new RowEncoder();
    row.add(value.getValue());
    Encoder both = new Encoder();
    ListingCodec.write(value.getKey(), both);
    ByteArrayCoder.of().encode(both.bytes(row.take()).take(), out);
  }

  @Override
  public KV<Snapshot, T> decode(InputStream in) throws IOException {
    Decoder both = new Decoder(ByteArrayCoder.of().decode(in));
    Snapshot snapshot = ListingCodec.readSnapshot(both);
    RowCursor row = new RowCursor(both.bytes());
    row.next();
    return KV.of(snapshot, type.cast(row.row()));
  }

  @Override
  public void verifyDeterministic() {}
}
