package org.callablecensus.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The versions that a result records. */
public final class Product {
  /** Rises when a reader of the last version would misread a result. */
  public static final int FORMAT_VERSION = 1;

  private Product() {}

  /** The release, as the build names it. */
  public static String version() {
    try (InputStream in = requireNonNull(Product.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
