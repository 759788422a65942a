package org.callablecensus.reports.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.callablecensus.reports.store.ResultFolder.Part;

/** Checks that Parquet files are as their run wrote them. */
final class Checksums {
  private Checksums() {}

  static void verify(List<Part> parts) throws StoreException {
    Optional<String> fault = parts.stream().flatMap(part -> fault(part).stream()).findFirst();
    if (fault.isPresent()) {
      throw new StoreException(fault.get());
    }
  }

  private static Optional<String> fault(Part part) {
    if (!Files.isRegularFile(part.file())) {
      return Optional.of(part.file() + " is missing.");
    }
    try {
      long bytes = Files.size(part.file());
      if (bytes != part.bytes()) {
        return Optional.of(
            "%s is %s: it has %s bytes, and the run wrote %s."
                .formatted(
                    part.file(),
                    bytes < part.bytes() ? "truncated" : "damaged",
                    bytes,
                    part.bytes()));
      }
      if (part.sha256() != null && !part.sha256().equalsIgnoreCase(sha256(part))) {
        return Optional.of(part.file() + " is damaged: its checksum is not the one in run.json.");
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(part.file() + " cannot be read: " + e);
    }
  }

  private static String sha256(Part part) throws IOException {
    try (InputStream in = Files.newInputStream(part.file())) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
