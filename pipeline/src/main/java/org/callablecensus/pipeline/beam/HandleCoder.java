package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.coders.CustomCoder;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.jspecify.annotations.Nullable;

/** Encodes the small records that say where in the work area the data is. */
final class HandleCoder<T> extends CustomCoder<T> {
  private static final long serialVersionUID = 1L;

  @Override
  public void encode(T value, OutputStream out) throws IOException {
    ByteArrayCoder.of().encode(Serialization.write(value), out);
  }

  @Override
  @SuppressWarnings("unchecked") // It reads what it wrote.
  public T decode(InputStream in) throws IOException {
    return (T) Serialization.read(ByteArrayCoder.of().decode(in));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HandleCoder<?>;
  }

  @Override
  public int hashCode() {
    return HandleCoder.class.hashCode();
  }
}
