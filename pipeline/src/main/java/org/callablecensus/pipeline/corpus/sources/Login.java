package org.callablecensus.pipeline.corpus.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.Base64;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.Credentials;
import org.jspecify.annotations.Nullable;

/**
 * The credentials in a URL, with their %-escapes undone. It never prints them.
 *
 * @param password null if the URL has only a user, which may be a token
 */
public record Login(String user, @Nullable String password) {
  private static final Pattern NO_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** Null if the URL has none. */
  public static @Nullable Login in(String url) {
    String written = Credentials.userAndPassword(url);
    if (written == null || written.isEmpty()) {
      return null;
    }
    String[] parts = written.split(":", 2);
    return new Login(unescape(parts[0]), parts.length == 2 ? unescape(parts[1]) : null);
  }

  /** The address of a proxy, which is often written without its scheme. */
  public static String withScheme(String proxy) {
    return proxy.contains("://") ? proxy : "http://" + proxy;
  }

  /** The value of an Authorization header. */
  public String basic() {
    String pair = user + ':' + requireNonNullElse(password, "");
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "Login[...]";
  }

  /** Undoes the %-escapes of any part of a URL. */
  public static String unescape(String text) {
    return URLDecoder.decode(NO_ESCAPE.matcher(text).replaceAll("%25").replace("+", "%2B"), UTF_8);
  }
}
