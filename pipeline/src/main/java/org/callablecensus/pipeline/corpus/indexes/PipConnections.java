package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.sources.Login;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.jspecify.annotations.Nullable;

/** Opens connections as pip would: with its proxies, authorities and credentials. */
final class PipConnections {
  static {
    // Without this, Java never sends a proxy its password for an https:// URL.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    // Java keeps only five idle connections to a host, and we download more files at once.
    System.getProperties().putIfAbsent("http.maxConnections", "32");
  }

  private final PackageIndex index;
  private final Map<String, String> environment;
  private final int timeoutMillis;
  private @Nullable SSLSocketFactory sockets;

  PipConnections(PackageIndex index, Map<String, String> environment, Duration timeout) {
    this.index = index;
    this.environment = environment;
    this.timeoutMillis = (int) timeout.toMillis();
  }

  /**
   * Opens a connection that follows no redirect, so that each host gets only its own credentials.
   */
  HttpURLConnection open(URI url) throws IOException {
    if (!List.of("http", "https").contains(scheme(url))) {
      throw new IOException("the index points to a URL that is not http:// or https://");
    }
    String proxy = proxyFor(url);
    HttpURLConnection connection =
        (HttpURLConnection)
            (proxy == null
                ? url.toURL().openConnection()
                : url.toURL().openConnection(proxy(proxy)));
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(timeoutMillis);
    connection.setReadTimeout(timeoutMillis);
    connection.setRequestProperty("User-Agent", "callable-census");
    Login login = loginFor(url);
    if (login != null) {
      connection.setRequestProperty("Authorization", login.basic());
    }
    Login proxyLogin = proxy == null ? null : Login.in(proxy);
    if (proxyLogin != null) {
      connection.setAuthenticator(forProxy(proxyLogin));
    }
    String certificates = index.certificates();
    if (connection instanceof HttpsURLConnection secure
        && certificates != null
        && Files.exists(Path.of(certificates))) {
      secure.setSSLSocketFactory(trusting(Path.of(certificates)));
    }
    return connection;
  }

  private @Nullable Login loginFor(URI url) throws IOException {
    Login own = Login.in(url.toString());
    // Several indexes on one host may each have a token: use the one with the nearest path.
    Login login =
        own != null
            ? own
            : index.secrets().stream()
                .filter(
                    secret ->
                        Login.in(secret) != null && origin(secret).equals(origin(url.toString())))
                .max(Comparator.comparingInt(secret -> commonLength(secret, url)))
                .map(Login::in)
                .orElse(null);
    if (login != null || url.getHost() == null) {
      return login;
    }
    String home = environment.getOrDefault("HOME", "");
    String named = environment.get("NETRC");
    for (String file :
        named != null ? List.of(named) : List.of(home + "/.netrc", home + "/_netrc")) {
      if (Files.isRegularFile(Path.of(file)) && Files.isReadable(Path.of(file))) {
        return NetrcFile.loginFor(url.getHost(), NetrcFile.read(Path.of(file)));
      }
    }
    return null;
  }

  private static int commonLength(String secret, URI url) {
    char[] index = (Credentials.removeFromUrl(secret) + "\0").toCharArray();
    return Arrays.mismatch(index, url.toString().toCharArray());
  }

  private static String scheme(URI url) {
    return String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
  }

  /** The scheme, the host and any unusual port. */
  private static String origin(String url) {
    String origin =
        Credentials.removeFromUrl(url).toLowerCase(Locale.ROOT).replaceFirst("(://[^/]*).*", "$1");
    return origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", "");
  }

  private @Nullable String proxyFor(URI url) {
    String pips = index.proxy();
    if (pips != null) {
      return pips.isEmpty() ? null : pips;
    }
    String host = "." + String.valueOf(url.getHost()).toLowerCase(Locale.ROOT);
    for (String exempt : variable("no_proxy").toLowerCase(Locale.ROOT).split("[\\s,]+", -1)) {
      String ending = "." + exempt.replaceFirst("^\\*?\\.", "");
      if (exempt.equals("*")
          || host.endsWith(ending)
          || (host + ':' + url.getPort()).endsWith(ending)) {
        return null;
      }
    }
    return Stream.of(scheme(url) + "_proxy", "all_proxy")
        .map(this::variable)
        .filter(proxy -> !proxy.isEmpty())
        .map(Login::withScheme)
        .findFirst()
        .orElse(null);
  }

  private String variable(String name) {
    return environment.getOrDefault(
        name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
  }

  private static Proxy proxy(String address) {
    URI url = URI.create(Credentials.removeFromUrl(address));
    boolean socks = scheme(url).startsWith("socks");
    int port = url.getPort() >= 0 ? url.getPort() : socks ? 1080 : 80;
    return new Proxy(
        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(url.getHost(), port));
  }

  private synchronized SSLSocketFactory trusting(Path certificates) throws IOException {
    if (sockets == null) {
      sockets = CertificateAuthorities.socketsTrusting(certificates);
    }
    return sockets;
  }

  private static Authenticator forProxy(Login login) {
    char[] password = requireNonNullElse(login.password(), "").toCharArray();
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY
            ? new PasswordAuthentication(login.user(), password)
            : null;
      }
    };
  }
}
