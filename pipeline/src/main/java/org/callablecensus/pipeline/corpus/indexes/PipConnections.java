package org.callablecensus.pipeline.corpus.indexes;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.sources.Login;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.eclipse.jgit.transport.NetRC;
import org.jspecify.annotations.Nullable;

/** Opens connections as pip would: with its proxies, authorities and credentials. */
final class PipConnections {
  static {
    // Or Java would never send a proxy its password for an https:// URL.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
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

  /** It follows no redirect, since each host gets only its own credentials. */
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
        && Files.isRegularFile(Path.of(certificates))) {
      secure.setSSLSocketFactory(trusting(Path.of(certificates)));
    }
    return connection;
  }

  private @Nullable Login loginFor(URI url) {
    Login own =
        Login.in(
            origin(url).equals(origin(URI.create(index.toString())))
                ? index.secret()
                : url.toString());
    File file =
        new File(
            environment.getOrDefault("NETRC", environment.getOrDefault("HOME", "") + "/.netrc"));
    if (own != null || !file.isFile() || url.getHost() == null) {
      return own;
    }
    NetRC.NetRCEntry entry = new NetRC(file).getEntry(url.getHost());
    return entry == null || entry.login == null || entry.password == null
        ? null
        : new Login(entry.login, new String(entry.password));
  }

  private static String scheme(URI url) {
    return String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
  }

  private static String origin(URI url) {
    String authority = String.valueOf(url.getRawAuthority()).toLowerCase(Locale.ROOT);
    String usualPort = scheme(url).equals("https") ? ":443$" : ":80$";
    return scheme(url) + "://" + authority.replaceFirst(".*@", "").replaceFirst(usualPort, "");
  }

  private @Nullable String proxyFor(URI url) {
    String host = "." + String.valueOf(url.getHost()).toLowerCase(Locale.ROOT);
    for (String exempt : variable("no_proxy").toLowerCase(Locale.ROOT).split("[\\s,]+", -1)) {
      String ending = "." + exempt.replaceFirst("^\\*?\\.", "");
      if (exempt.equals("*")
          || host.endsWith(ending)
          || (host + ':' + url.getPort()).endsWith(ending)) {
        return null;
      }
    }
    return Stream.of("pip_proxy", scheme(url) + "_proxy", "all_proxy")
        .map(this::variable)
        .filter(proxy -> !proxy.isEmpty())
        .map(proxy -> proxy.contains("://") ? proxy : "http://" + proxy)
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
      try (InputStream in = new BufferedInputStream(Files.newInputStream(certificates))) {
        KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
        authorities.load(null, null);
        for (Certificate one : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
          authorities.setCertificateEntry("authority " + authorities.size(), one);
        }
        TrustManagerFactory trust =
            TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(authorities);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        sockets = context.getSocketFactory();
      } catch (GeneralSecurityException e) {
        throw new IOException(certificates + " holds no certificates: " + Causes.reason(e), e);
      }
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
