package org.callablecensus.reports.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the queries and the dashboard's parts from the class path. */
public final class Resources {
  private Resources() {}

  public static String sql(String name) {
    return text("queries/" + name + ".sql");
  }

  /**
   * Reads a resource. A name without a leading slash is relative to the package {@code reports}.
   */
  public static String text(String name) {
    String path = name.startsWith("/") ? name : "/org/callablecensus/reports/" + name;
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
