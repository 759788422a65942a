package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.callablecensus.extractors.Extraction;
import org.callablecensus.extractors.rows.FileStatus;

/** An {@link Extraction} as bytes, for packs and for the cache. */
public final class Extractions {
  /** Part of the cache's key: raise it when the layout changes. */
  public static final int LAYOUT = 1;

  private static final int HEADER_BYTES = 11;
  private static final int ABSENT = -1;
  private static final FileStatus[] STATUSES = FileStatus.values();

  private Extractions() {}

  @SuppressWarnings("EnumOrdinal") // The bytes never outlive this version of the extractors.
  public static byte[] encode(Extraction extraction) {
    String message = extraction.message();
    Integer lines = extraction.lines();
    byte[] text = message == null ? new byte[0] : message.getBytes(UTF_8);
    return ByteBuffer.allocate(HEADER_BYTES + text.length + extraction.facts().length)
        .put((byte) extraction.status().ordinal())
        .putInt(lines == null ? ABSENT : lines)
        .put((byte) (extraction.generated() ? 1 : 0))
        .put((byte) (extraction.trivial() ? 1 : 0))
        .putInt(message == null ? ABSENT : text.length)
        .put(text)
        .put(extraction.facts())
        .array();
  }

  public static Extraction decode(byte[] encoded) {
    ByteBuffer in = ByteBuffer.wrap(encoded);
    FileStatus status = STATUSES[in.get()];
    int lines = in.getInt();
    boolean generated = in.get() != 0;
    boolean trivial = in.get() != 0;
    int length = in.getInt();
    return new Extraction(
        status,
        length == ABSENT ? null : new String(encoded, HEADER_BYTES, length, UTF_8),
        lines == ABSENT ? null : lines,
        generated,
        trivial,
        Arrays.copyOfRange(encoded, HEADER_BYTES + Math.max(length, 0), encoded.length));
  }

  /** Whether another run would get the same: these two statuses may depend on the heap. */
  static boolean isRepeatable(byte[] encoded) {
    FileStatus status = STATUSES[encoded[0]];
    return status != FileStatus.INTERNAL_ERROR && status != FileStatus.TOO_LARGE;
  }
}
