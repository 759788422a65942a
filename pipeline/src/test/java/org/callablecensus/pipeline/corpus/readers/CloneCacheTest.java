package org.callablecensus.pipeline.corpus.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CloneCacheTest extends ReaderTestBase {
  private GitRepository origin;
  private String url;
  private String first;

  @BeforeEach
  void makeOrigin() throws Exception {
    origin = GitRepository.create(temp.resolve("app"));
    first = origin.commit("2020-01-01T00:00:00Z", "a.py", "1");
    url = "file://" + origin.path();
  }

  @Test
  void clonesAndLaterUpdates() throws Exception {
    assertThat(describe(read(url))).containsExactly("app 2020-01-01 a.py=1");

    origin.git("branch", "--move", "trunk");
    origin.commit("2021-01-01T00:00:00Z", "a.py", "2");
    Corpus updated = read(url);
    assertThat(describe(updated)).containsExactly("app 2021-01-01 a.py=2");
    assertThat(only(updated).snapshot().url()).isEqualTo(url);
  }

  @Test
  void aCloneThatCannotBeUpdatedServesOnlyTheCommitsItIsAskedForById() throws Exception {
    read(url);
    Folders.delete(origin.path());
    Path other = Fixtures.write(temp.resolve("other"), "b.py", "");

    Corpus corpus = read(url, other);
    assertThat(paths(corpus)).containsExactly("b.py");
    assertThat(corpus.failures().get(0).message()).startsWith(url + " cannot be cloned: ");
    rev = first;
    assertThat(describe(read(url))).containsExactly("app 2020-01-01 a.py=1");
  }

  @Test
  void aUrlCannotGiveSshAnOption() {
    assertThat(read("ssh://-V/app").failures().get(0).message())
        .endsWith("ssh would take its user or host for an option.");
  }

  @Test
  void recoversFromAKilledUpdate() throws Exception {
    read(url);
    Path clone = Folders.list(temp.resolve("cache/git")).get(0);
    Fixtures.write(clone, "refs/heads/main.lock", "", "HEAD.lock", "");
    origin.commit("2021-01-01T00:00:00Z", "a.py", "2");

    assertThat(describe(read(url))).containsExactly("app 2021-01-01 a.py=2");
  }

  @Test
  void usesCredentialsAndKeepsThemNowhere() throws Exception {
    origin.git("update-server-info");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server
        .createContext("/", this::serve)
        .setAuthenticator(
            new BasicAuthenticator("test") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return user.equals("reader") && password.equals("hunter2@");
              }
            });
    server.start();
    try {
      String place = "127.0.0.1:" + server.getAddress().getPort() + "/app/.git";
      Corpus allowed = read("http://reader:hunter2%40@" + place);
      assertThat(describe(allowed)).containsExactly("app 2020-01-01 a.py=1");
      assertThat(only(allowed).snapshot().url()).isEqualTo("http://" + place);

      Corpus refused = read("http://reader:hunter3@" + place);
      assertThat(refused.failures().get(0).message())
          .isEqualTo("http://" + place + " cannot be cloned: not authorized.");
    } finally {
      server.stop(0);
    }
    for (Path file : Fixtures.state(temp.resolve("cache/git")).keySet()) {
      String content = Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
      assertThat(file + content).doesNotContain("hunter");
    }
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Path file = temp.resolve(exchange.getRequestURI().getPath().substring(1));
      boolean found = Files.isRegularFile(file);
      exchange.sendResponseHeaders(found ? 200 : 404, found ? Files.size(file) : -1);
      if (found) {
        Files.copy(file, exchange.getResponseBody());
      }
    }
  }

  @Test
  void fetchesAPullRequestByItsCommitOrItsName() throws Exception {
    read(url);
    origin.git("checkout", "--detach");
    for (String form : List.of("id", "short id", "pull/1/head", "refs/pull/1/head", "id~1")) {
      String commit = origin.commit("2021-01-01T00:00:00Z", "a.py", form);
      origin.git("update-ref", "refs/pull/1/head", commit);
      origin.git("checkout", "main");
      rev = form.replace("short id", commit.substring(0, 10)).replace("id", commit);

      assertThat(only(read(url)).snapshot().revision())
          .as(form)
          .isEqualTo(origin.git("rev-parse", rev));
      origin.git("checkout", "--detach");
    }
    rev = "1".repeat(40);
    assertThat(read(url).failures().get(0).message()).isEqualTo("it has no revision " + rev + ".");
  }
}
