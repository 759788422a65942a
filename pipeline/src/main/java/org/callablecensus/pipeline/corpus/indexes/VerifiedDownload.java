package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** Brings a file of an index into the cache, and checks it against the index's hash each time. */
final class VerifiedDownload {
  private static final long MAX_BYTES = 4L << 30;

  /** The first of these that the index gives is checked. */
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

  /** The file's key in the cache. */
  String key() {
    return kind == null ? file.url().toString() : file.name() + ' ' + expected();
  }

  void into(Path target, RetryingClient http) throws IOException {
    if (Files.isRegularFile(target) && isIntact(target)) {
      return;
    }
    Path part = Files.createDirectories(requireNonNull(target.getParent())).resolve("part");
    try {
      http.file(file.url(), body -> save(body, part));
      if (!isIntact(part)) {
        throw new IOException("its " + kind + " hash is not the one that the index gives");
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static Path save(InputStream body, Path part) throws IOException {
    InputStream bounded =
        BoundedInputStream.builder().setInputStream(body).setMaxCount(MAX_BYTES + 1).get();
    if (Files.copy(bounded, part, StandardCopyOption.REPLACE_EXISTING) > MAX_BYTES) {
      throw new IOException("it has more than 4 GiB, the limit for an archive");
    }
    return part;
  }

  private boolean isIntact(Path path) throws IOException {
    return kind == null
        || new DigestUtils(kind.replace("sha", "SHA-")).digestAsHex(path).equals(expected());
  }

  private String expected() {
    return file.hashes().getOrDefault(kind, "").toLowerCase(Locale.ROOT);
  }
}
