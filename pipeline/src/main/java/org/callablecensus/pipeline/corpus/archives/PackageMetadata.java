package org.callablecensus.pipeline.corpus.archives;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.files.ContentOpener;
import org.callablecensus.pipeline.corpus.packaging.PackageNames;
import org.jspecify.annotations.Nullable;

/** The name and version in the metadata of an sdist or a wheel. */
public record PackageMetadata(@Nullable String name, @Nullable String version) {
  private static final int MAX_HEADER_BYTES = 64 << 10;

  private static final Pattern METADATA =
      Pattern.compile("[^/]+\\.dist-info/METADATA|([^/]+/)?PKG-INFO");

  static boolean isMetadata(String path) {
    return METADATA.matcher(path).matches();
  }

  /** Name and version are among the first headers. */
  static PackageMetadata read(ContentOpener metadata) throws IOException {
    try (InputStream in = metadata.open()) {
      String text = new String(in.readNBytes(MAX_HEADER_BYTES), UTF_8).replaceFirst("^\uFEFF", "");
      List<String> headers = text.lines().takeWhile(line -> !line.isEmpty()).toList();
      return new PackageMetadata(header(headers, "Name:"), header(headers, "Version:"));
    }
  }

  /**
   * Picks the archive's own metadata, since it may also hold the metadata of packages that it
   * bundles.
   *
   * @param found by path in the archive
   * @param top the folder that holds everything, if any
   */
  static PackageMetadata own(Map<String, PackageMetadata> found, String fileName, String top) {
    String file = PackageNames.normalize(fileName);
    boolean wheel = file.endsWith("-whl");
    Comparator<Map.Entry<String, PackageMetadata>> likeliest =
        Comparator.comparing(
                (Map.Entry<String, PackageMetadata> one) ->
                    wheel
                        ? one.getKey().endsWith("/METADATA")
                        : one.getKey().equals(top + "PKG-INFO"))
            .thenComparing(one -> file.startsWith(one.getValue().asInFileName()))
            .thenComparing(one -> one.getKey().endsWith("/METADATA"))
            .thenComparing(Map.Entry::getKey, Comparator.reverseOrder());
    return found.entrySet().stream()
        .filter(one -> one.getValue().name != null)
        .max(likeliest)
        .map(Map.Entry::getValue)
        .orElse(new PackageMetadata(null, null));
  }

  private String asInFileName() {
    return PackageNames.normalize(name + "-" + version + "-");
  }

  private static @Nullable String header(List<String> headers, String key) {
    return headers.stream()
        .filter(line -> line.regionMatches(true, 0, key, 0, key.length()))
        .map(line -> line.substring(key.length()).strip())
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(null);
  }
}
