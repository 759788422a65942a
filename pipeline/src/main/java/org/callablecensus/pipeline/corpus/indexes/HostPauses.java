package org.callablecensus.pipeline.corpus.indexes;

import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Remembers which hosts have asked us to wait. A Retry-After is meant for the client as a whole, so
 * every download of this process waits, and not only the one that got the answer.
 */
final class HostPauses {
  /** The {@link System#nanoTime} at which each host and port may be asked again. */
  private static final Map<String, Long> ENDS = new ConcurrentHashMap<>();

  private HostPauses() {}

  static void start(URI url, Duration pause) {
    ENDS.merge(
        host(url),
        System.nanoTime() + pause.toNanos(),
        (one, other) -> one - other > 0 ? one : other);
  }

  /** Returns once the host of a URL may be asked. */
  static void await(URI url) throws InterruptedIOException {
    for (Long end = ENDS.get(host(url));
        end != null && end - System.nanoTime() > 0;
        end = ENDS.get(host(url))) {
      sleep(Duration.ofNanos(end - System.nanoTime()));
    }
  }

  static void sleep(Duration pause) throws InterruptedIOException {
    try {
      TimeUnit.NANOSECONDS.sleep(pause.toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("it was interrupted");
    }
  }

  private static String host(URI url) {
    return url.getHost() + ":" + url.getPort();
  }
}
