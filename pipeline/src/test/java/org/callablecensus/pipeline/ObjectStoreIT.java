package org.callablecensus.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.callablecensus.pipeline.testing.Python;
import org.callablecensus.pipeline.testing.SharedResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A work area in S3, which is moto on 127.0.0.1 with made-up credentials. Every run is given that
 * endpoint and a region, and has the SDK's search for instance metadata switched off.
 */
class ObjectStoreIT {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private static Installation serverOwner;
  private static String store;

  @TempDir Path temp;
  private Installation census;

  /** The kinds of file, such as "rows", of which a download has been broken off. */
  private final Set<String> brokenOff = ConcurrentHashMap.newKeySet();

  @BeforeAll
  static void startServer(@TempDir Path folder) throws Exception {
    int port = Installation.freePort();
    store = "http://127.0.0.1:" + port;
    serverOwner = isolated(folder);
    Running server =
        serverOwner.start(Python.executable(), "-m", "moto.server", "-H", "127.0.0.1", "-p", port);
    server.await(() -> server.output().contains("Running on"));
    assertThat(HTTP.send(request("PUT", "/bucket", new byte[0]).build(), text()).statusCode())
        .isEqualTo(200);
  }

  /** Starts processes that see none of this machine's AWS settings and proxies. */
  private static Installation isolated(Path folder) {
    return new Installation(Installation.BUILT, folder)
        .without("(?i)AWS_.*|.*_proxy")
        .with("HOME", folder.toString())
        .with("AWS_EC2_METADATA_DISABLED", "true")
        .with("AWS_REGION", "us-east-1")
        .with("AWS_ENDPOINT_URL", store);
  }

  @AfterAll
  static void stopServer() {
    serverOwner.close();
  }

  @BeforeEach
  void isolate() {
    census = isolated(temp);
  }

  @AfterEach
  void endRuns() {
    census.close();
  }

  @Test
  void givesTheLocalRowsInASmallHeapThoughDownloadsBreakOff() throws Exception {
    // Eight workers write ten files each, which at Beam's 64 MiB a writer would take 5 GiB.
    census.with("CENSUS_JAVA_OPTS", "-Xmx512m");
    census.with("AWS_ACCESS_KEY_ID", "made-up").with("AWS_SECRET_ACCESS_KEY", "made-up");

    try (LoopbackServer unreliable = new LoopbackServer(this::relayAndBreakOff)) {
      String byHostName =
          "--endpoint=http://" + unreliable.place().replace("127.0.0.1", "localhost");
      run("s3://bucket/some/folder", "--jobs=8", byHostName).succeed();

      assertThat(unreliable.paths).allMatch(path -> path.startsWith("/bucket"));
    }

    assertThat(Fixtures.allRows(temp.resolve("out")))
        .isEqualTo(Fixtures.allRows(SharedResult.sample().folder()));
    assertThat(brokenOff).contains("source", "parsed", "listings", "rows", "delivery", "callables");
    assertThat(HTTP.send(request("GET", "/bucket?list-type=2", new byte[0]).build(), text()).body())
        .contains("<KeyCount>0</KeyCount>");
  }

  @Test
  void takesAContainersCredentialsAndNamesAMissingBucket() throws Exception {
    byte[] credentials =
        """
        {"AccessKeyId": "made-up", "SecretAccessKey": "made-up", "Token": "made-up",
         "Expiration": "2999-01-01T00:00:00Z"}
        """
            .getBytes(UTF_8);
    try (LoopbackServer agent =
        new LoopbackServer(exchange -> LoopbackServer.reply(exchange, 200, credentials))) {
      census
          .with("AWS_CONTAINER_CREDENTIALS_FULL_URI", "http://" + agent.place() + "/credentials")
          .with(
              "AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE",
              Files.writeString(temp.resolve("token"), "made-up").toString());

      assertThat(refusal(run("s3://missing/folder")))
          .startsWith("census: --work cannot be used: s3://missing/folder: ")
          .contains("bucket does not exist");
      assertThat(agent.paths).contains("/credentials");
    }
  }

  @Test
  void aProfileThatIsNotSignedInGetsOneShortSentence() throws Exception {
    Fixtures.write(
        temp,
        ".aws/config",
        """
        [default]
        sso_start_url = %s/start
        sso_region = us-east-1
        sso_account_id = 123456789012
        sso_role_name = MadeUp
        """
            .formatted(store));

    assertThat(refusal(run("s3://bucket/folder")))
        .contains("no AWS credentials were found", "aws sso login")
        .hasSizeLessThan(250);
  }

  private Running run(String work, String... options) throws IOException {
    return census.census(
        Stream.concat(
                Stream.of(
                    "run",
                    Fixtures.SAMPLE_CORPUS,
                    "--no-cache",
                    "--no-reports",
                    "--out=out",
                    "--work=" + work),
                Stream.of(options))
            .toArray());
  }

  private static String refusal(Running run) throws Exception {
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).hasLineCount(1);
    return run.output();
  }

  /** Passes a request on to the store, and sends only half of the first file of each kind. */
  private void relayAndBreakOff(HttpExchange exchange) throws IOException {
    String method = exchange.getRequestMethod();
    HttpRequest.Builder request =
        request(
            method, exchange.getRequestURI().toString(), exchange.getRequestBody().readAllBytes());
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) -> {
              if (!name.matches("(?i)host|connection|content-length|expect")) {
                request.header(name, values.get(0));
              }
            });
    HttpResponse<byte[]> answer =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    for (String name : List.of("ETag", "Content-Length", "Content-Range", "Content-Type")) {
      answer
          .headers()
          .firstValue(name)
          .ifPresent(value -> exchange.getResponseHeaders().set(name, value));
    }
    byte[] body = answer.body();
    String kind = exchange.getRequestURI().getPath().replaceAll(".*/|-.*", "");
    boolean breaks = method.equals("GET") && !kind.equals("bucket") && brokenOff.add(kind);
    exchange.sendResponseHeaders(answer.statusCode(), body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body, 0, breaks ? body.length / 2 : body.length);
    if (breaks) {
      exchange.getResponseBody().flush();
      throw new IOException("the server closes the connection for this");
    }
  }

  private static HttpRequest.Builder request(String method, String path, byte[] body) {
    return HttpRequest.newBuilder(URI.create(store + path))
        .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
  }

  private static HttpResponse.BodyHandler<String> text() {
    return HttpResponse.BodyHandlers.ofString();
  }
}
