package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.jspecify.annotations.Nullable;

/**
 * The simple API of a package index. It prints without its credentials.
 *
 * @param secret its URL as it was given, for the connection alone
 * @param certificates a file of the authorities to trust in place of Java's, if pip is set to
 */
public record PackageIndex(String secret, @Nullable String certificates) implements Serializable {
  /** Refuses a URL that cannot be an index's. */
  public PackageIndex {
    String url = Credentials.removeFromUrl(secret);
    if (!url.matches("(?i)https?://[^/\\s]+(/\\S*)?")) {
      throw CensusException.usage("the index " + url + " is not an http:// or https:// URL.");
    }
  }

  /** The index at a URL, or for null the one that pip is set to use. */
  static PackageIndex at(@Nullable String url) {
    return url == null
        ? PipSettings.index(System.getenv())
        : new PackageIndex(url, PipSettings.certificatesIn(System.getenv()));
  }

  boolean hasSecret() {
    return !secret.equals(toString());
  }

  /** A secret never leaves this process. */
  private Object writeReplace() {
    return hasSecret() ? new PackageIndex(toString(), certificates) : this;
  }

  @Override
  public String toString() {
    return Credentials.removeFromUrl(secret);
  }
}
