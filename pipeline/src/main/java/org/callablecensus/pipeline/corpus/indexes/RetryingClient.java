package org.callablecensus.pipeline.corpus.indexes;

import java.io.EOFException;
import java.io.FilterInputStream;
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
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;

/** Gets pages and files for one index: through redirects, and again after a passing failure. */
final class RetryingClient {
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_ATTEMPTS = 5;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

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

  static final class NotFoundException extends IOException {
    private static final long serialVersionUID = 1L;

    NotFoundException(String message) {
      super(message);
    }
  }

  private static final class BusyException extends IOException {
    private static final long serialVersionUID = 1L;

    final long retryAfterSeconds;

    BusyException(String message, long retryAfterSeconds) {
      super(message);
      this.retryAfterSeconds = retryAfterSeconds;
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
      } catch (BusyException | SocketException | EOFException e) {
        if (attempt == MAX_ATTEMPTS) {
          throw new IOException(Causes.reason(e) + ", " + attempt + " times", e);
        }
        long asked =
            e instanceof BusyException busy ? TimeUnit.SECONDS.toMillis(busy.retryAfterSeconds) : 0;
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
      long retryAfter = retryAfter(connection);
      connection.disconnect();
      String answer = Credentials.removeFromUrl(url.toString()) + " answered " + status;
      if (REDIRECTS.contains(status) && location != null) {
        url = url.resolve(location.replace(" ", "%20"));
      } else if (status == TOO_MANY_REQUESTS || status >= HttpURLConnection.HTTP_INTERNAL_ERROR) {
        throw new BusyException(answer, retryAfter);
      } else if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        throw new NotFoundException(answer);
      } else if (status == HttpURLConnection.HTTP_UNAUTHORIZED
          || status == HttpURLConnection.HTTP_FORBIDDEN) {
        throw new IOException(
            answer + ": not authorized; credentials go in the index's URL or ~/.netrc");
      } else {
        throw new IOException(answer);
      }
    }
    throw new IOException(Credentials.removeFromUrl(first.toString()) + " redirects without end");
  }

  /** The header holds seconds or a date. */
  private static long retryAfter(HttpURLConnection connection) {
    long seconds = connection.getHeaderFieldLong("Retry-After", -1);
    return seconds >= 0
        ? seconds
        : TimeUnit.MILLISECONDS.toSeconds(
            connection.getHeaderFieldDate("Retry-After", 0) - System.currentTimeMillis());
  }

  /** The body, which must not end before its stated length as if nothing had happened. */
  private static InputStream whole(HttpURLConnection connection) throws IOException {
    return new FilterInputStream(connection.getInputStream()) {
      private long missing = connection.getContentLengthLong();

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if (count < 0 && missing > 0) {
          throw new EOFException("the connection was closed too early");
        }
        missing -= Math.max(count, 0);
        return count;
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
