package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.jspecify.annotations.Nullable;

/**
 * The simple API of a package index, and how pip reaches it. It prints without its credentials.
 *
 * @param secrets its URL and then those of the extra indexes, as given, for the connection alone
 * @param certificates a file or a folder of more authorities to trust
 * @param proxy null to follow the environment's variables; empty for none
 * @param isChosen the user named this index in place of pip's, so the lock names it too
 */
public record PackageIndex(
    List<String> secrets, @Nullable String certificates, @Nullable String proxy, boolean isChosen)
    implements Serializable {
  /** The indexes that pip is set to use. */
  public PackageIndex(List<String> secrets, @Nullable String certificates, @Nullable String proxy) {
    this(secrets, certificates, proxy, false);
  }

  /** Refuses a URL that cannot be an index's. A bad extra one is only left out when it is asked. */
  public PackageIndex {
    String url = Credentials.removeFromUrl(secrets.get(0));
    if (!isUrl(url)) {
      throw CensusException.usage("the index " + url + " is not an http:// or https:// URL.");
    }
  }

  static boolean isUrl(String url) {
    return Credentials.removeFromUrl(url).matches("(?i)https?://[^/\\s]+(/\\S*)?");
  }

  /** One index, which is reached with none of pip's settings. */
  public static PackageIndex at(String url) {
    return new PackageIndex(List.of(url), null, null, true);
  }

  /** Without their credentials. */
  public List<String> urls() {
    return secrets.stream().map(Credentials::removeFromUrl).toList();
  }

  boolean hasSecret() {
    return !equals(withoutSecrets());
  }

  private PackageIndex withoutSecrets() {
    return new PackageIndex(
        urls(), certificates, proxy == null ? null : Credentials.removeFromUrl(proxy), isChosen);
  }

  /** Serializes without the secrets, so that they never leave this process. */
  private Object writeReplace() {
    return withoutSecrets();
  }

  @Override
  public String toString() {
    return String.join(" ", urls());
  }
}
