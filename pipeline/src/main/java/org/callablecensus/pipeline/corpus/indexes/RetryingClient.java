package org.callablecensus.pipeline.corpus.indexes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.io.input.ProxyInputStream;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;

/** Gets pages and files for one index: through redirects, and again after a passing failure. */
final class RetryingClient {
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_ATTEMPTS = 5;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> REFUSALS = Set.of(401, 403);
  private static final String UNAUTHORIZED =
      ": not authorized; credentials go in the index's URL or ~/.netrc";

  /**
   * How long to wait.
   *
   * @param silence for a server that sends nothing
   * @param firstPause before the second attempt; it doubles for each later one
   * @param longestPause whatever the server's Retry-After asks for
   */
  record Patience(Duration silence, Duration firstPause, Duration longestPause) {
    static final Patience USUAL =
        new Patience(Duration.ofSeconds(60), Duration.ofMillis(500), Duration.ofSeconds(20));
  }

  /** Takes a response, which came from {@code address}. It may be called again for a retry. */
  interface Receiver<T> {
    T take(URI address, InputStream body) throws IOException;
  }

  /** An answer that is neither what was asked for nor a redirect. */
  static final class StatusException extends IOException {
    private static final long serialVersionUID = 1L;

    final int status;
    private final long retryAfterMillis;

    private StatusException(URI url, int status, long retryAfterMillis) {
      super(
          Credentials.removeFromUrl(url.toString())
              + " answered "
              + status
              + (REFUSALS.contains(status) ? UNAUTHORIZED : ""));
      this.status = status;
      this.retryAfterMillis = retryAfterMillis;
    }

    private boolean isPassing() {
      return status == TOO_MANY_REQUESTS || status >= HttpURLConnection.HTTP_INTERNAL_ERROR;
    }
  }

  private final PipConnections connections;
  private final Patience patience;

  RetryingClient(PackageIndex index, Map<String, String> environment, Patience patience) {
    this.connections = new PipConnections(index, environment, patience.silence);
    this.patience = patience;
  }

  <T> T get(URI url, String accept, Receiver<T> receiver) throws IOException {
    String host = url.getHost();
    for (int attempt = 1; ; attempt++) {
      try {
        return follow(url, accept, receiver);
      } catch (SocketTimeoutException e) {
        throw new IOException(
            host + " gave no answer for " + patience.silence.toSeconds() + " seconds", e);
      } catch (ConnectException | UnknownHostException e) {
        throw new IOException(host + " cannot be reached: " + Causes.reason(e), e);
      } catch (SSLHandshakeException e) {
        throw new IOException(
            host
                + " cannot be trusted (PIP_CERT can name its authority): "
                + Causes.reason(Causes.root(e)),
            e);
      } catch (StatusException | SocketException | EOFException e) {
        if (e instanceof StatusException answer && !answer.isPassing()) {
          throw e;
        } else if (attempt == MAX_ATTEMPTS) {
          throw new IOException(Causes.reason(e) + ", " + attempt + " times", e);
        }
        long asked = e instanceof StatusException answer ? answer.retryAfterMillis : 0;
        pause(Math.max(asked, patience.firstPause.toMillis() << (attempt - 1)));
      }
    }
  }

  private <T> T follow(URI first, String accept, Receiver<T> receiver) throws IOException {
    URI url = first;
    for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
      HttpURLConnection connection = connections.open(url);
      connection.setRequestProperty("Accept", accept);
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        try (InputStream body = whole(connection)) {
          return receiver.take(url, body);
        }
      }
      String location = connection.getHeaderField("Location");
      long retryAfter = retryAfterMillis(connection);
      connection.disconnect();
      if (!REDIRECTS.contains(status) || location == null) {
        throw new StatusException(url, status, retryAfter);
      }
      url = url.resolve(location.replace(" ", "%20"));
    }
    throw new IOException(Credentials.removeFromUrl(first.toString()) + " redirects without end");
  }

  /** The header holds seconds or a date. */
  private static long retryAfterMillis(HttpURLConnection connection) {
    long seconds = connection.getHeaderFieldLong("Retry-After", -1);
    return seconds >= 0
        ? TimeUnit.SECONDS.toMillis(seconds)
        : connection.getHeaderFieldDate("Retry-After", 0) - System.currentTimeMillis();
  }

  /** The body, which must not end before its stated length as if nothing had happened. */
  private static InputStream whole(HttpURLConnection connection) throws IOException {
    return new ProxyInputStream(connection.getInputStream()) {
      private long missing = connection.getContentLengthLong();

      @Override
      protected void afterRead(int count) throws EOFException {
        if (count < 0 && missing > 0) {
          throw new EOFException("the connection was closed too early");
        }
        missing -= Math.max(count, 0);
      }
    };
  }

  private void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(Math.min(millis, patience.longestPause.toMillis()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("it was interrupted");
    }
  }
}
