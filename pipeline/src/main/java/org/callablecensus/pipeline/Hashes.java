package org.callablecensus.pipeline;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLong;
import org.conscrypt.Conscrypt;
import org.jspecify.annotations.Nullable;

/** Computes SHA-1 blob ids and SHA-256 checksums. */
public final class Hashes {
  /**
   * Java uses the processor's SHA instructions only under the optimizing compiler, which the
   * launcher leaves off. Conscrypt's are several times as fast, gain 7% of the benchmark, and repay
   * their loading after this many bytes.
   */
  static final long BYTES_BEFORE_NATIVE = 2 << 20;

  private static final AtomicLong HASHED = new AtomicLong();
  private static volatile @Nullable Provider fast;

  /** Each of Conscrypt's digests has a finalizer, so they are used again. */
  private static volatile ThreadLocal<MessageDigest> sha1s = sha1s();

  private Hashes() {}

  /** Git's id of a file's content. */
  public static String blobId(byte[] content) {
    long before = HASHED.getAndAdd(content.length);
    if (before <= BYTES_BEFORE_NATIVE && before + content.length > BYTES_BEFORE_NATIVE) {
      fast = conscrypt();
      sha1s = sha1s();
    }
    MessageDigest sha1 = sha1s.get();
    sha1.update(("blob " + content.length + "\0").getBytes(US_ASCII));
    return HexFormat.of().formatHex(sha1.digest(content));
  }

  public static MessageDigest sha256() {
    return digest("SHA-256", fast);
  }

  /** The digest of a file, in hexadecimal. */
  public static String sha256(Path file) throws IOException {
    MessageDigest digest = sha256();
    Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static ThreadLocal<MessageDigest> sha1s() {
    return ThreadLocal.withInitial(() -> digest("SHA-1", fast));
  }

  /** Returns null on a platform for which Conscrypt has no native library. */
  private static @Nullable Provider conscrypt() {
    try {
      return Conscrypt.isAvailable() ? Conscrypt.newProvider() : null;
    } catch (LinkageError e) {
      return null;
    }
  }

  private static MessageDigest digest(String algorithm, @Nullable Provider provider) {
    try {
      return provider == null
          ? MessageDigest.getInstance(algorithm)
          : MessageDigest.getInstance(algorithm, provider);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
