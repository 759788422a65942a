package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.beam.sdk.coders.AtomicCoder;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.storage.work.ListingCodec;

/**
 * Encodes a snapshot. Unlike Java's serialization it is deterministic, as a key's coder must be.
 */
final class SnapshotCoder extends AtomicCoder<Snapshot> {
  private static final long serialVersionUID = 1L;

  @Override
  public void encode(Snapshot snapshot, OutputStream out) throws IOException {
    ListingCodec.write(snapshot, EncoderFactory.get().directBinaryEncoder(out, null));
  }

  @Override
  public Snapshot decode(InputStream in) throws IOException {
    return ListingCodec.readSnapshot(DecoderFactory.get().directBinaryDecoder(in, null));
  }
}
