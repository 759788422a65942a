package org.callablecensus.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static int slots(String master, String... beamOptions) {
    return new Engine("flink", master, null, List.of(beamOptions)).sized().slots();
  }

  private static LoopbackServer cluster(int freeSlots) throws IOException {
    return new LoopbackServer(
        exchange -> {
          String json =
              exchange.getRequestURI().getPath().equals("/overview")
                  ? "{\"slots-total\": 90, \"slots-available\": " + freeSlots + "}"
                  : "[{\"key\": \"parallelism.default\", \"value\": \"12\"}]";
          LoopbackServer.reply(exchange, 200, json.getBytes(UTF_8));
        });
  }

  @Test
  void withoutJobsTheWorkIsCutUpForTheCluster() throws IOException {
    try (LoopbackServer session = cluster(77);
        LoopbackServer onDemand = cluster(0)) {
      assertThat(slots(session.place())).isEqualTo(77);
      assertThat(slots(null, "--flinkMaster=" + session.place())).isEqualTo(77);
      assertThat(slots(session.place(), "--parallelism=5")).isEqualTo(5);
      assertThat(slots(onDemand.place())).isEqualTo(12);
    }
  }

  @Test
  void aClusterThatDoesNotSayKeepsItsOwnParallelism() throws IOException {
    try (LoopbackServer silent =
        new LoopbackServer(exchange -> LoopbackServer.reply(exchange, 404, new byte[0]))) {
      Engine sized = new Engine("flink", silent.place(), null, List.of()).sized();

      assertThat(sized.jobs()).isNull();
      assertThat(sized.slots()).isEqualTo(32);
    }
  }
}
