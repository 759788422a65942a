package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import org.callablecensus.extractors.Extraction;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.flags.NearCopies;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Extraction} as bytes, in a pack or in the cache. All the code that makes the bytes is
 * reached from this class, so the {@link org.callablecensus.pipeline.storage.cache.CodeVersion} of
 * this class is the version of the bytes.
 */
@SuppressWarnings("EnumOrdinal") // The bytes never outlive this version of the code.
public final class ParsedFile {
  private static final int STATUS = 0;
  private static final int GENERATED = 1;
  private static final int TRIVIAL = 2;
  private static final int LINES = 3;
  private static final int MESSAGE_BYTES = 7;
  private static final int TOKEN_BYTES = 11;
  private static final int TOKEN_COUNT = 15;
  private static final int FINGERPRINT = 19;
  private static final int KEY_COUNT = 27;
  private static final int ANNOTATIONS = 28;
  private static final int HEADER_BYTES = 32;
  private static final int ABSENT = -1;
  private static final FileStatus[] STATUSES = FileStatus.values();

  private final ByteBuffer bytes;

  public ParsedFile(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Parses a content, and returns the bytes of the outcome. */
  public static byte[] parse(FileKind kind, byte[] content) {
    Extraction extraction =
        kind == FileKind.NOTEBOOK ? Extractor.extractNotebook(content) : Extractor.extract(content);
    String message = extraction.message();
    byte[] text = message == null ? new byte[0] : message.getBytes(UTF_8);
    byte[] tokens = extraction.tokens().encode();
    long[] keys = NearCopies.keys(extraction.tokens());
    ByteBuffer keyBytes = ByteBuffer.allocate(keys.length * Long.BYTES);
    keyBytes.asLongBuffer().put(keys);
    return ByteBuffer.allocate(
            HEADER_BYTES
                + keyBytes.limit()
                + text.length
                + tokens.length
                + extraction.facts().length)
        .put((byte) extraction.status().ordinal())
        .put((byte) (extraction.generated() ? 1 : 0))
        .put((byte) (extraction.trivial() ? 1 : 0))
        .putInt(requireNonNullElse(extraction.lines(), ABSENT))
        .putInt(text.length)
        .putInt(tokens.length)
        .putInt(extraction.tokens().size())
        .putLong(extraction.tokens().fingerprint())
        .put((byte) keys.length)
        .putInt(requireNonNullElse(extraction.annotations(), ABSENT))
        .put(keyBytes)
        .put(text)
        .put(tokens)
        .put(extraction.facts())
        .array();
  }

  public FileStatus status() {
    return STATUSES[bytes.get(STATUS)];
  }

  /**
   * Whether any run would get the same outcome. An internal error or a file that is too large may
   * be due to the size of the heap.
   */
  public boolean isRepeatable() {
    return status() != FileStatus.INTERNAL_ERROR && status() != FileStatus.TOO_LARGE;
  }

  public boolean generated() {
    return bytes.get(GENERATED) != 0;
  }

  public boolean trivial() {
    return bytes.get(TRIVIAL) != 0;
  }

  public @Nullable Integer lines() {
    return optionalCount(LINES);
  }

  public @Nullable Integer annotations() {
    return optionalCount(ANNOTATIONS);
  }

  private @Nullable Integer optionalCount(int at) {
    int count = bytes.getInt(at);
    return count == ABSENT ? null : count;
  }

  public @Nullable String message() {
    return tokensStart() == messageStart()
        ? null
        : new String(copy(messageStart(), tokensStart()), UTF_8);
  }

  /** The MinHash keys under which to look for near copies of the file. */
  public long[] keys() {
    long[] keys = new long[bytes.get(KEY_COUNT)];
    bytes.slice(HEADER_BYTES, keys.length * Long.BYTES).asLongBuffer().get(keys);
    return keys;
  }

  /** The size of {@link #tokens}. */
  public int tokenCount() {
    return bytes.getInt(TOKEN_COUNT);
  }

  /** The fingerprint of {@link #tokens}, without decoding them. */
  public long fingerprint() {
    return bytes.getLong(FINGERPRINT);
  }

  public TokenBag tokens() {
    return TokenBag.decode(copy(tokensStart(), factsStart()), 0);
  }

  public byte[] facts() {
    return copy(factsStart(), bytes.limit());
  }

  private int messageStart() {
    return HEADER_BYTES + bytes.get(KEY_COUNT) * Long.BYTES;
  }

  private int tokensStart() {
    return messageStart() + bytes.getInt(MESSAGE_BYTES);
  }

  private int factsStart() {
    return tokensStart() + bytes.getInt(TOKEN_BYTES);
  }

  private byte[] copy(int from, int to) {
    byte[] copy = new byte[to - from];
    bytes.get(from, copy);
    return copy;
  }
}
