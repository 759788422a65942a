package org.callablecensus.pipeline.corpus.indexes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.pipeline.testing.LoopbackServer.reply;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryingClientTest {
  private static final HttpHandler PAGE = exchange -> reply(exchange, 200, "page".getBytes(UTF_8));

  private Map<String, String> environment = Map.of();
  private Duration silence = Duration.ofSeconds(60);

  private String get(String url) throws IOException {
    RetryingClient.Patience brief =
        new RetryingClient.Patience(silence, Duration.ofMillis(1), Duration.ofMillis(20));
    PackageIndex index = new PackageIndex(url, null);
    return new RetryingClient(index, environment, brief)
        .get(
            URI.create(index + "/a/"),
            "*/*",
            (address, body) -> new String(body.readAllBytes(), UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"429, 4, 5", "503, 1, 2", "500, 9, 5", "403, 1, 1"})
  void retriesABusyServerAFewTimes(int status, int failures, int requests) throws IOException {
    AtomicInteger count = new AtomicInteger();
    HttpHandler busy = exchange -> reply(exchange, status, new byte[0], "Retry-After", "86400");
    try (LoopbackServer server =
        new LoopbackServer(
            exchange -> (count.getAndIncrement() < failures ? busy : PAGE).handle(exchange))) {
      String url = "http://" + server.place();
      if (requests > failures) {
        assertThat(get(url)).isEqualTo("page");
      } else {
        assertThatThrownBy(() -> get(url)).hasMessageStartingWith(url + "/a/ answered " + status);
      }
      assertThat(server.paths).hasSize(requests);
    }
  }

  @Test
  void aPasswordStaysWithItsServer() throws IOException {
    try (LoopbackServer other = new LoopbackServer(PAGE);
        LoopbackServer first = new LoopbackServer(LoopbackServer.redirectTo(other))) {
      assertThat(get("http://me:hunter2@" + first.place())).isEqualTo("page");
      assertThat(first.logins).containsExactly("me:hunter2");
      assertThat(other.logins).isEmpty();
    }
  }

  @Test
  void usesNetrcAndProxies(@TempDir Path home) throws IOException {
    Fixtures.write(home, ".netrc", "machine 127.0.0.1 login me password hunter2\n");
    try (LoopbackServer server = new LoopbackServer(LoopbackServer.guarded("me:hunter2", PAGE));
        LoopbackServer proxy =
            new LoopbackServer(exchange -> reply(exchange, 200, "proxy".getBytes(UTF_8)))) {
      environment = Map.of("HTTP_PROXY", proxy.place());
      assertThat(get("http://" + server.place())).isEqualTo("proxy");
      environment =
          Map.of("http_proxy", proxy.place(), "no_proxy", "a, 127.0.0.1", "HOME", home.toString());
      assertThat(get("http://" + server.place())).isEqualTo("page");
    }
  }

  @Test
  void givesUpOnASilentServerAndOnALinkToAFile() throws IOException {
    try (LoopbackServer server =
        new LoopbackServer(
            exchange -> reply(exchange, 302, new byte[0], "Location", "file:///a"))) {
      assertThatThrownBy(() -> get("http://" + server.place())).hasMessageContaining("not http://");
    }
    silence = Duration.ofMillis(100);
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> get("http://127.0.0.1:" + silent.getLocalPort()))
          .hasMessageContaining("gave no answer");
    }
  }
}
