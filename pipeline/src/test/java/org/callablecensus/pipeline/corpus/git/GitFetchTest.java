package org.callablecensus.pipeline.corpus.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.pipeline.testing.LoopbackServer.git;
import static org.callablecensus.pipeline.testing.LoopbackServer.guarded;
import static org.callablecensus.pipeline.testing.LoopbackServer.redirectTo;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.eclipse.jgit.lib.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the system's git is run, with a home folder of the test's own. */
class GitFetchTest {
  @TempDir Path temp;
  private String head;
  private Duration patience = Duration.ofSeconds(60);
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeOrigin() throws Exception {
    head = GitRepository.create(temp.resolve("app")).commit("2020-01-01T00:00:00Z", "a.py", "1");
    environment.put("HOME", Files.createDirectory(temp.resolve("home")).toString());
    environment.put("GIT_CONFIG_GLOBAL", temp + "/home/config");
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    environment.put("no_proxy", "127.0.0.1");
  }

  private String headOf(String url) throws IOException {
    return new CloneCache(
            new BoundedFolder(temp.resolve("cache"), 1 << 30), new GitFetch(patience, environment))
        .use(
            new GitUrl(url),
            null,
            clone -> {
              try (Repository repository = GitRepositories.open(clone.path(), true)) {
                return repository.resolve("HEAD").name();
              }
            });
  }

  private void configure(String text) throws IOException {
    Files.writeString(temp.resolve("home/config"), text);
  }

  private Path script(String name, String body) throws IOException {
    Path file = Fixtures.write(temp, name, "#!/bin/sh\n" + body + "\n").resolve(name);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  @Test
  void fetchesAgainOverHttpAndThroughARedirect() throws Exception {
    try (LoopbackServer server = new LoopbackServer(git(temp));
        LoopbackServer moved = new LoopbackServer(redirectTo(server))) {
      String url = "http://" + moved.place() + "/app";
      assertThat(List.of(headOf(url), headOf(url))).containsOnly(head);
      String later = new GitRepository(temp.resolve("app")).commit("2021-01-01T00:00:00Z");
      assertThat(headOf(url)).isEqualTo(later);
      assertThatThrownBy(() -> headOf(url + "x")).hasMessageEndingWith("' not found");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, GET", "true, GET", "false, POST", "true, POST"})
  void aPasswordStaysWithItsServer(boolean firstAsks, String guardedMethod) throws Exception {
    HttpHandler asking = guarded("someone:else", git(temp));
    try (LoopbackServer other =
            new LoopbackServer(
                exchange ->
                    (exchange.getRequestMethod().equals(guardedMethod) ? asking : git(temp))
                        .handle(exchange));
        LoopbackServer first =
            new LoopbackServer(
                firstAsks ? guarded("me:hunter2", redirectTo(other)) : redirectTo(other))) {
      assertThatThrownBy(() -> headOf("http://me:hunter2@" + first.place() + "/app"))
          .hasMessageContaining("cannot be cloned")
          .hasMessageNotContaining("hunter2");
      assertThat(other.paths).isNotEmpty();
      assertThat(other.logins).isEmpty();
    }
  }

  @Test
  void aPasswordFollowsARedirectWithinItsServer() throws Exception {
    HttpHandler renamed =
        exchange -> {
          String uri = exchange.getRequestURI().toString();
          if (uri.startsWith("/old/")) {
            LoopbackServer.reply(
                exchange, 301, new byte[0], "Location", uri.replace("/old/", "/app/"));
          } else {
            guarded("me:hunter2", git(temp)).handle(exchange);
          }
        };
    try (LoopbackServer server = new LoopbackServer(renamed)) {
      assertThat(headOf("http://me:hunter2@" + server.place() + "/old")).isEqualTo(head);
    }
  }

  @Test
  void usesTheUsersHelpersNetrcAndRewrites() throws Exception {
    try (LoopbackServer server = new LoopbackServer(guarded("me:hunter2", git(temp)))) {
      String url = "http://" + server.place() + "/app";
      configure(
          "[credential]\nhelper = store\n[url \"http://"
              + server.place()
              + "/team/../\"]\ninsteadOf = work:team/\n");
      Path store = temp.resolve("home/.git-credentials");
      assertThat(headOf(url.replace("://", "://me:hunter2@"))).isEqualTo(head);
      assertThat(store).as("a URL's password is not handed to other helpers").doesNotExist();

      Files.writeString(
          store, "http://you:x@%s\nhttp://me:hunter2@%<s\n".formatted(server.place()));
      assertThat(headOf(url.replace("://", "://me@"))).isEqualTo(head);

      Files.delete(store);
      Files.writeString(
          temp.resolve("home/.netrc"), "machine 127.0.0.1 login me password hunter2\n");
      assertThat(headOf("work:team/app")).isEqualTo(head);
    }
  }

  @Test
  void takesATokenAsTheUser() throws Exception {
    try (LoopbackServer server = new LoopbackServer(guarded("a+b%c:", git(temp)))) {
      assertThat(headOf("http://a+b%25c@" + server.place() + "/app")).isEqualTo(head);
    }
  }

  @Test
  void neverPromptsAndRunsNoHook() throws Exception {
    Path ran = temp.resolve("ran");
    environment.put("GIT_ASKPASS", script("ask", "touch " + ran).toString());
    environment.put("GIT_DIR", temp.resolve("elsewhere").toString());
    configure(
        "[core]\nhooksPath = " + script("hooks/reference-transaction", "touch " + ran).getParent());
    try (LoopbackServer server = new LoopbackServer(guarded("me:hunter2", git(temp)))) {
      assertThatThrownBy(() -> headOf("http://" + server.place() + "/app"))
          .hasMessageContaining("it asks for a password");
    }
    assertThat(headOf("file://" + temp + "/app")).isEqualTo(head);
    assertThat(ran).doesNotExist();
  }

  @Test
  void usesTheUsersSshWithTheUserButNoPassword() throws Exception {
    Path seen = temp.resolve("seen");
    String body =
        "echo \"$SSH_ASKPASS_REQUIRE $*\" >"
            + seen
            + "; for last; do :; done; exec sh -c \"$last\"";
    environment.put("GIT_SSH_COMMAND", script("ssh", body).toString());

    assertThat(headOf("ssh://me:hunter2@work:2222" + temp + "/app")).isEqualTo(head);
    assertThat(seen)
        .content()
        .startsWith("force ")
        .contains("-p 2222 me@work ")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"http", "git"})
  void givesUpOnASilentServer(String scheme) throws Exception {
    patience = Duration.ofSeconds(1);
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> headOf(scheme + "://127.0.0.1:" + silent.getLocalPort() + "/app"))
          .hasMessageEndingWith("cannot be cloned: there was no answer for 1 seconds");
    }
  }
}
