package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Installation.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A work area in S3, which is moto on 127.0.0.1 with made-up credentials. */
class ObjectStoreIT {
  private static final Path REQUIREMENTS =
      Path.of("src/test/python/s3-server.txt").toAbsolutePath();
  private static final Path VENV = Path.of("target/s3-server").toAbsolutePath();

  @TempDir Path temp;
  private Installation census;
  private String endpoint;
  private Running server;

  @BeforeEach
  void startServer() throws Exception {
    census =
        new Installation(Installation.BUILT, temp)
            .with("AWS_ACCESS_KEY_ID", "made-up")
            .with("AWS_SECRET_ACCESS_KEY", "made-up")
            .with("AWS_REGION", "us-east-1")
            .with("AWS_EC2_METADATA_DISABLED", "true");
    Path installed = VENV.resolve("installed.txt");
    if (!Files.exists(installed) || Files.mismatch(installed, REQUIREMENTS) >= 0) {
      census.start("python3", "-m", "venv", "--clear", VENV).succeed();
      census
          .start(VENV.resolve("bin/pip"), "install", "--no-compile", "-r", REQUIREMENTS)
          .succeed();
      Files.copy(REQUIREMENTS, installed);
    }
    int port = Installation.freePort();
    endpoint = "http://127.0.0.1:" + port;
    server =
        census.start(
            VENV.resolve("bin/python"), "-m", "moto.server", "-H", "127.0.0.1", "-p", port);
    server.await(() -> server.output().contains("Running on"));
  }

  @AfterEach
  void stopServer() {
    census.close();
  }

  @Test
  void givesTheLocalRowsInASmallHeapAndNamesAMissingBucket() throws Exception {
    Path large = Fixtures.repository(temp.resolve("large"), 100, 20);
    census.census("run", Fixtures.SAMPLE_CORPUS, large, "--no-cache", "--out=local").succeed();
    request("PUT", "/bucket");

    // Eight workers write nine files each, which at Beam's 64 MiB a writer would take 4.5 GiB.
    census.with("CENSUS_JAVA_OPTS", "-Xmx512m");
    run(large, "s3://bucket/some/folder").succeed();
    assertThat(Fixtures.allRows(temp.resolve("out")))
        .isEqualTo(Fixtures.allRows(temp.resolve("local")));
    assertThat(server.output()).containsPattern("GET /bucket/some/folder/census-work-.*\\.parquet");
    assertThat(request("GET", "/bucket?list-type=2")).contains("<KeyCount>0</KeyCount>");

    Running refused = run(large, "s3://missing/folder");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.output())
        .startsWith("census: --work cannot be used: s3://missing/folder: ")
        .contains("bucket does not exist")
        .hasLineCount(1);
  }

  private Running run(Path source, String work) throws IOException {
    return census.census(
        "run",
        Fixtures.SAMPLE_CORPUS,
        source,
        "--no-cache",
        "--jobs=8",
        "--out=out",
        "--work=" + work,
        "--endpoint=" + endpoint);
  }

  private String request(String method, String path) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(endpoint + path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }
}
