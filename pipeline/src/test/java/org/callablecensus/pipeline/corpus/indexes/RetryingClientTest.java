package org.callablecensus.pipeline.corpus.indexes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.pipeline.testing.LoopbackServer.reply;

import com.sun.net.httpserver.HttpHandler;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryingClientTest {
  private static final HttpHandler PAGE = exchange -> reply(exchange, 200, "page".getBytes(UTF_8));

  private Map<String, String> environment = Map.of();
  private String certificates;
  private String proxy;
  private Duration silence = Duration.ofSeconds(60);

  private String get(String url) throws IOException {
    RetryingClient.WaitLimits brief =
        new RetryingClient.WaitLimits(silence, Duration.ofMillis(1), Duration.ofSeconds(5));
    PackageIndex index = new PackageIndex(List.of(url.split(" ")), certificates, proxy);
    return new RetryingClient(index, environment, brief)
        .page(URI.create(index.urls().get(0) + "/a/"), "*/*")
        .text();
  }

  @ParameterizedTest
  @CsvSource({"429, 4, 5", "503, 1, 2", "500, 9, 5", "403, 1, 1"})
  void retriesABusyServerAFewTimes(int status, int failures, int requests) throws IOException {
    AtomicInteger count = new AtomicInteger();
    HttpHandler busy = exchange -> reply(exchange, status, new byte[0], "Retry-After", "0");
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
  void aRetryAfterHoldsBackEveryRequestToThatServer() throws IOException {
    List<Long> times = new CopyOnWriteArrayList<>();
    try (LoopbackServer server =
        new LoopbackServer(
            exchange -> {
              times.add(System.nanoTime());
              // The fifth answer is the last that the first request gets.
              String wait = times.size() == 5 ? "1" : "0";
              reply(exchange, times.size() <= 5 ? 429 : 200, new byte[0], "Retry-After", wait);
            })) {
      assertThatThrownBy(() -> get("http://" + server.place())).hasMessageEndingWith("5 times");
      get("http://" + server.place());
      assertThat(Duration.ofNanos(times.get(5) - times.get(4)))
          .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"86400", "9223372036854775807", "Fri, 31 Dec 2100 23:59:59 GMT"})
  void aRetryAfterThatIsTooLongToWaitForIsNotCutShort(String wait) throws IOException {
    try (LoopbackServer server =
        new LoopbackServer(exchange -> reply(exchange, 429, new byte[0], "Retry-After", wait))) {
      assertThatThrownBy(() -> get("http://" + server.place()))
          .hasMessageContaining("answered 429 and asks to wait for");
      assertThat(server.paths).hasSize(1);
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
    Fixtures.write(home, ".netrc", "machine 127.0.0.1 login me password \"hunter 2\"\n");
    try (LoopbackServer server = new LoopbackServer(LoopbackServer.guarded("me:hunter 2", PAGE));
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

  @Test
  void pipsProxyBeatsTheEnvironment() throws IOException {
    try (LoopbackServer server = new LoopbackServer(PAGE);
        LoopbackServer pips =
            new LoopbackServer(exchange -> reply(exchange, 200, "pips".getBytes(UTF_8)))) {
      environment = Map.of("http_proxy", server.place(), "no_proxy", "*");
      proxy = "http://" + pips.place();
      assertThat(get("http://" + server.place())).isEqualTo("pips");
      environment = Map.of("http_proxy", pips.place());
      proxy = "";
      assertThat(get("http://" + server.place())).isEqualTo("page");
    }
  }

  @Test
  void eachIndexOnAHostHasItsOwnPassword() throws IOException {
    try (LoopbackServer server = new LoopbackServer(PAGE)) {
      String one = "http://me:1@" + server.place() + "/one";
      String two = "http://me:2@" + server.place() + "/two";
      get(one + " " + two);
      get(two + " " + one);
      assertThat(server.logins).containsExactly("me:1", "me:2");
    }
  }

  @Test
  void decodesAPage() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write("café".getBytes(ISO_8859_1));
    }
    String[] headers = {
      "Content-Encoding", "gzip", "Content-Type", "text/html; charset=ISO-8859-1"
    };
    try (LoopbackServer server =
        new LoopbackServer(exchange -> reply(exchange, 200, zipped.toByteArray(), headers))) {
      assertThat(get("http://" + server.place())).isEqualTo("café");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Transfer-Encoding: chunked||2|pa|",
        "Transfer-Encoding: chunked||4|pa",
        "Transfer-Encoding: chunked||",
        "Content-Length: 4||pa"
      })
  void triesAgainAfterAReplyThatBreaksOff(String broken) throws Exception {
    try (ServerSocket server = new ServerSocket(0, 2, InetAddress.getLoopbackAddress())) {
      Thread answers =
          new Thread(
              () ->
                  Stream.of(broken, "Transfer-Encoding: chunked||4|page|0||")
                      .forEach(text -> answer(server, text)));
      answers.start();
      assertThat(get("http://127.0.0.1:" + server.getLocalPort())).isEqualTo("page");
      answers.join();
    }
  }

  private static void answer(ServerSocket server, String lines) {
    try (Socket client = server.accept()) {
      BufferedReader request =
          new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      while (!request.readLine().isEmpty()) {}
      client
          .getOutputStream()
          .write(("HTTP/1.1 200 OK|" + lines).replace("|", "\r\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
