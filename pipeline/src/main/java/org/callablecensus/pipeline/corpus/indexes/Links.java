package org.callablecensus.pipeline.corpus.indexes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.sources.Login;

/** Follows links as browsers do, which accept characters that {@link URI} refuses. */
final class Links {
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[^\\w\\-.~:/?@!$&'()*+,;=%\\[\\]]|%(?!\\p{XDigit}{2})");

  private Links() {}

  /** Where a link leads, without its fragment. */
  static URI resolve(URI base, String link) {
    String plain = link.strip().replaceAll("[\\t\\r\\n]", "").split("#", 2)[0];
    String escaped = NEEDS_ESCAPE.matcher(plain).replaceAll(found -> escape(found.group()));
    // Brackets may stand around a host, and nowhere else.
    escaped = escaped.replaceAll("(?<!//|@)\\[([^\\]]*)\\]", "%5B$1%5D");
    URI url = escaped.isEmpty() ? base : base.resolve(escaped);
    return URI.create(url.toString().replaceFirst("^(\\w+://[^/]*)(/\\.\\.)+/", "$1/"));
  }

  /** The last part of a link's path, with its %-escapes undone. */
  static String fileName(String link) {
    String path = link.strip().replaceAll("[\\t\\r\\n]", "").split("[?#]", 2)[0];
    return Login.unescape(path.substring(path.lastIndexOf('/') + 1));
  }

  private static String escape(String text) {
    return HexFormat.of().withPrefix("%").withUpperCase().formatHex(text.getBytes(UTF_8));
  }
}
