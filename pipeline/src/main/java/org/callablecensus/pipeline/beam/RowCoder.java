package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.beam.sdk.coders.CustomCoder;
import org.callablecensus.pipeline.storage.tables.RowMapping;
import org.callablecensus.pipeline.storage.tables.Table;
import org.jspecify.annotations.Nullable;

/** Encodes the rows of one table by its Avro schema. Beam's AvroCoder cannot make Java records. */
final class RowCoder<T extends Record> extends CustomCoder<T> {
  private static final long serialVersionUID = 1L;

  private final Class<T> type;

  RowCoder(Class<T> type) {
    this.type = type;
  }

  @Override
  public void encode(T row, OutputStream out) throws IOException {
    Table.of(type).mapping().write(row, EncoderFactory.get().directBinaryEncoder(out, null));
  }

  @Override
  public T decode(InputStream in) throws IOException {
    RowMapping mapping = Table.of(type).mapping();
    return type.cast(
        mapping.toRow(mapping.read(DecoderFactory.get().directBinaryDecoder(in, null), null)));
  }

  @Override
  public void verifyDeterministic() {}

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowCoder<?> coder && coder.type.equals(type);
  }

  @Override
  public int hashCode() {
    return type.getName().hashCode();
  }
}
