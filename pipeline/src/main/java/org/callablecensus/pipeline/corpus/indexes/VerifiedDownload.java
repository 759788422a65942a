package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Brings a file of an index into the cache, and checks it against the index's hash each time. */
final class VerifiedDownload {
  private static final long MAX_BYTES = 4L << 30;

  /** The strongest that the index gives is checked. */
  private static final List<String> HASHES =
      List.of("sha256", "sha512", "sha384", "sha224", "sha1", "md5");

  private final IndexFile file;
  private final @Nullable String kind;

  VerifiedDownload(IndexFile file) {
    this.file = file;
    this.kind =
        HASHES.stream()
            .filter(name -> !file.hashes().getOrDefault(name, "").isEmpty())
            .findFirst()
            .orElse(null);
  }

  boolean hasHash() {
    return kind != null;
  }

  /** Tells this file from all others. */
  String key() {
    return kind == null ? file.url().toString() : file.name() + ' ' + expected();
  }

  void into(Path target, RetryingClient http) throws IOException {
    if (Files.isRegularFile(target) && isIntact(target)) {
      return;
    }
    Path part = Files.createDirectories(requireNonNull(target.getParent())).resolve("part");
    try {
      http.get(file.url(), "*/*", (address, body) -> save(body, part));
      if (!isIntact(part)) {
        throw new IOException("its " + kind + " hash is not the one that the index gives");
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static Path save(InputStream body, Path part) throws IOException {
    try (OutputStream out = Files.newOutputStream(part)) {
      byte[] buffer = new byte[64 << 10];
      long total = 0;
      for (int count; (count = body.read(buffer)) >= 0; ) {
        total += count;
        if (total > MAX_BYTES) {
          throw new IOException("it has more than 4 GiB, the limit for an archive");
        }
        out.write(buffer, 0, count);
      }
    }
    return part;
  }

  private boolean isIntact(Path path) throws IOException {
    if (kind == null) {
      return true;
    }
    try (InputStream in = Files.newInputStream(path)) {
      MessageDigest digest = MessageDigest.getInstance(kind.replace("sha", "SHA-"));
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest()).equals(expected());
    } catch (NoSuchAlgorithmException e) {
      throw new IOException("this Java cannot check a " + kind + " hash", e);
    }
  }

  private String expected() {
    return file.hashes().getOrDefault(kind, "").toLowerCase(Locale.ROOT);
  }
}
