package org.callablecensus.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.Test;

class FlinkApiTest {
  private static final String JOBS =
      """
      {"jobs": [{"jid": "theirs", "name": "census", "state": "RUNNING"},
                {"jid": "ours", "name": "census", "state": "%s"}]}
      """;

  @Test
  void cancelsOnlyItsOwnJobAndWaitsForItToStop() throws IOException {
    Queue<String> states =
        new ArrayDeque<>(List.of("INITIALIZING", "RESTARTING", "CANCELLING", "CANCELED"));
    List<String> patches = new CopyOnWriteArrayList<>();
    try (LoopbackServer cluster =
        new LoopbackServer(
            exchange -> {
              String path = exchange.getRequestURI().toString();
              if (exchange.getRequestMethod().equals("PATCH")) {
                patches.add(path);
              }
              String json =
                  path.equals("/jobs/overview")
                      ? JOBS.formatted(states.remove())
                      : "{\"vertices\": [{\"name\": \"step of %s\"}]}".formatted(path);
              LoopbackServer.reply(exchange, 200, json.getBytes(UTF_8));
            })) {
      new FlinkApi(cluster.place()).cancel("census", "step of /jobs/ours");
    }

    assertThat(patches).containsExactly("/jobs/ours?mode=cancel");
    assertThat(states).isEmpty();
  }

  @Test
  void aClusterThatRefusesIsAFailure() throws IOException {
    try (LoopbackServer cluster =
        new LoopbackServer(exchange -> LoopbackServer.reply(exchange, 403, new byte[0]))) {
      assertThatThrownBy(() -> new FlinkApi(cluster.place()).cancel("census", "step"))
          .hasMessage("the cluster answered with status 403");
    }
  }
}
