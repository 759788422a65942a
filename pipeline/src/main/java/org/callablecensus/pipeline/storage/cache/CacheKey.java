package org.callablecensus.pipeline.storage.cache;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.FileKind;

/**
 * The first 128 bits of a hash of an entry's input. The version of the code is not part of the key:
 * it is in the segment's name.
 */
public record CacheKey(long high, long low) {

  /** The key of a parsed file. */
  public static CacheKey ofFacts(FileKind kind, String blob) {
    return new CacheKey(
        HexFormat.fromHexDigitsToLong(blob, 0, 16) ^ kind.name().hashCode(),
        HexFormat.fromHexDigitsToLong(blob, 16, 32));
  }

  /** The key of what is made from the input that these bytes describe. */
  public static CacheKey of(byte[] description) {
    ByteBuffer hash = ByteBuffer.wrap(Hashes.sha256().digest(description));
    return new CacheKey(hash.getLong(), hash.getLong());
  }
}
