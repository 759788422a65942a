package org.callablecensus.pipeline.storage.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Function;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/** Helpers for Avro's binary encoding in byte arrays. */
public final class AvroBytes {
  private AvroBytes() {}

  /** Writes values without a schema, so the reader must know their order. */
  public interface Writer {
    void write(Encoder out) throws IOException;
  }

  public static byte[] of(Writer writer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Encoder out = EncoderFactory.get().binaryEncoder(bytes, null);
    writer.write(out);
    out.flush();
    return bytes.toByteArray();
  }

  public static BinaryDecoder decoder(byte[] bytes) {
    return DecoderFactory.get().binaryDecoder(bytes, null);
  }

  public static byte[] readBytes(Decoder in) throws IOException {
    return in.readBytes(null).array();
  }

  /** Writes a value as its text, or a null. */
  public static void writeNullable(@Nullable Object value, Encoder out) throws IOException {
    out.writeIndex(value == null ? 0 : 1);
    if (value != null) {
      out.writeString(value.toString());
    }
  }

  public static <T> @Nullable T readNullable(Decoder in, Function<String, T> parse)
      throws IOException {
    return in.readIndex() == 0 ? null : parse.apply(in.readString());
  }
}
