package org.callablecensus.pipeline.corpus.indexes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.ProxyInputStream;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;

/**
 * Gets pages and files from one index. It follows redirects, and tries again after a temporary
 * failure.
 */
final class RetryingClient {
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_PAGE_BYTES = 64 << 20;
  private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z][\\w-]*)");
  private static final int MAX_ATTEMPTS = 5;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> REFUSALS = Set.of(401, 403);
  private static final String BROKEN = "the connection was closed too early";
  private static final String UNAUTHORIZED =
      ": not authorized; credentials go in the index's URL or ~/.netrc";

  /**
   * How long to wait.
   *
   * @param silence for a server that sends nothing
   * @param firstPause before the second attempt; it doubles for each later one
   * @param longestPause that a Retry-After may ask for; a longer one fails the request
   */
  record WaitLimits(Duration silence, Duration firstPause, Duration longestPause) {
    static final WaitLimits USUAL =
        new WaitLimits(Duration.ofSeconds(60), Duration.ofMillis(500), Duration.ofMinutes(10));
  }

  /** A page, and the address that it came from in the end. */
  record Page(URI address, String text) {}

  /** An answer that is neither what was asked for nor a redirect. */
  static final class StatusException extends IOException {
    private static final long serialVersionUID = 1L;

    final int status;
    private final URI url;
    private final Duration retryAfter;

    private StatusException(URI url, int status, Duration retryAfter) {
      super(
          Credentials.removeFromUrl(url.toString())
              + " answered "
              + status
              + (REFUSALS.contains(status) ? UNAUTHORIZED : ""));
      this.status = status;
      this.url = url;
      this.retryAfter = retryAfter;
    }

    private boolean isTemporary() {
      return status < 0
          || status == TOO_MANY_REQUESTS
          || status >= HttpURLConnection.HTTP_INTERNAL_ERROR;
    }
  }

  private final PipConnections connections;
  private final WaitLimits limits;

  RetryingClient(PackageIndex index, Map<String, String> environment, WaitLimits limits) {
    this.connections = new PipConnections(index, environment, limits.silence);
    this.limits = limits;
  }

  Page page(URI url, String accept) throws IOException {
    return get(url, Map.of("Accept", accept, "Accept-Encoding", "gzip"), RetryingClient::pageOf);
  }

  /**
   * Gives a file's bytes to a receiver, once for each attempt. Content-Encoding is ignored, since
   * some servers send it for a .tar.gz.
   */
  <T> T file(URI url, IOFunction<InputStream, T> receiver) throws IOException {
    return get(
        url,
        Map.of("Accept", "*/*", "Accept-Encoding", "identity"),
        reply -> {
          try (InputStream body = whole(reply)) {
            return receiver.apply(body);
          }
        });
  }

  private static Page pageOf(HttpURLConnection reply) throws IOException {
    URI address = URI.create(reply.getURL().toString());
    try (InputStream raw = whole(reply);
        InputStream body =
            switch (String.valueOf(reply.getContentEncoding()).toLowerCase(Locale.ROOT)) {
              case "gzip", "x-gzip" -> new GZIPInputStream(raw);
              case "deflate" -> new InflaterInputStream(raw);
              default -> raw;
            }) {
      byte[] text = body.readNBytes(MAX_PAGE_BYTES);
      if (body.read() >= 0) {
        throw new IOException(address + " is larger than 64 MiB");
      }
      Matcher charset = CHARSET.matcher(String.valueOf(reply.getContentType()));
      boolean known = charset.find() && Charset.isSupported(charset.group(1));
      return new Page(address, new String(text, known ? Charset.forName(charset.group(1)) : UTF_8));
    }
  }

  private <T> T get(URI url, Map<String, String> headers, IOFunction<HttpURLConnection, T> receiver)
      throws IOException {
    String host = url.getHost();
    for (int attempt = 1; ; attempt++) {
      try {
        return receiver.apply(follow(url, headers));
      } catch (SocketTimeoutException e) {
        throw new IOException(
            host + " gave no answer for " + limits.silence.toSeconds() + " seconds", e);
      } catch (ConnectException | UnknownHostException e) {
        throw new IOException(host + " cannot be reached: " + Causes.reason(e), e);
      } catch (StatusException | SocketException | EOFException | SSLException e) {
        if (e instanceof SSLHandshakeException
            && !(e.getCause() instanceof EOFException || e.getCause() instanceof SocketException)) {
          String reason = Causes.reason(Causes.root(e));
          throw new IOException(
              host + " cannot be trusted (pip's cert can name its authority): " + reason, e);
        } else if (e instanceof StatusException answer && !answer.isTemporary()) {
          throw e;
        } else if (e instanceof StatusException answer) {
          honourRetryAfter(answer);
        }
        if (attempt == MAX_ATTEMPTS) {
          throw new IOException(Causes.reason(e) + ", " + attempt + " times", e);
        }
        HostPauses.sleep(limits.firstPause.multipliedBy(1L << (attempt - 1)));
      }
    }
  }

  private void honourRetryAfter(StatusException answer) throws IOException {
    if (answer.retryAfter.compareTo(limits.longestPause) > 0) {
      throw new IOException(
          "%s and asks to wait for %s seconds; run the command again then"
              .formatted(answer.getMessage(), answer.retryAfter.toSeconds()),
          answer);
    }
    HostPauses.start(answer.url, answer.retryAfter);
  }

  private HttpURLConnection follow(URI first, Map<String, String> headers) throws IOException {
    URI url = first;
    for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
      HostPauses.await(url);
      HttpURLConnection connection = connections.open(url);
      headers.forEach(connection::setRequestProperty);
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      Duration retryAfter = retryAfter(connection);
      connection.disconnect();
      if (!REDIRECTS.contains(status) || location == null) {
        throw new StatusException(url, status, retryAfter);
      }
      url = Links.resolve(url, location);
    }
    throw new IOException(Credentials.removeFromUrl(first.toString()) + " redirects without end");
  }

  /** The header holds seconds or a date. A date is by the server's clock, which may not be ours. */
  private static Duration retryAfter(HttpURLConnection connection) {
    long seconds = connection.getHeaderFieldLong("Retry-After", -1);
    long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
    return seconds >= 0
        ? Duration.ofSeconds(seconds)
        : Duration.ofMillis(Math.max(0, connection.getHeaderFieldDate("Retry-After", 0) - now));
  }

  /** The body as a stream that fails if it ends before its stated length. */
  private static InputStream whole(HttpURLConnection connection) throws IOException {
    return new ProxyInputStream(connection.getInputStream()) {
      private long missing = connection.getContentLengthLong();

      @Override
      protected void afterRead(int count) throws EOFException {
        if (count < 0 && missing > 0) {
          throw new EOFException(BROKEN);
        }
        missing -= Math.max(count, 0);
      }

      /** Java has no class of exception for chunks that break off. */
      @Override
      protected void handleIOException(IOException e) throws IOException {
        throw e instanceof SocketTimeoutException ? e : new EOFException(BROKEN);
      }
    };
  }
}
