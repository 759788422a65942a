package org.callablecensus.pipeline.storage.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.callablecensus.extractors.Extractor;
import org.eclipse.jgit.lib.Constants;

/** Names the code that makes facts by its content, so that nobody has to remember to bump it. */
public final class FactsVersion {
  private FactsVersion() {}

  /** The version of the extractors that are running, for entries in the given layout. */
  public static String current(int layout) throws IOException {
    try {
      var location = Extractor.class.getProtectionDomain().getCodeSource().getLocation();
      return of(Path.of(location.toURI()), layout);
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** Hashes a jar or a folder of classes. */
  static String of(Path code, int layout) throws IOException {
    MessageDigest digest = Constants.newMessageDigest();
    // Java's release decides which letters and which encodings exist.
    digest.update((layout + " " + Runtime.version().feature()).getBytes(UTF_8));
    try (Stream<Path> files = Files.walk(code.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }
}
