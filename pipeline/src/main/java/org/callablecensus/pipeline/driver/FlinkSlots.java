package org.callablecensus.pipeline.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.time.Duration;
import java.util.Optional;

/** Asks a Flink cluster how large a job should be. Beam itself would run one on a single slot. */
final class FlinkSlots {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private FlinkSlots() {}

  /**
   * The free slots, or the default parallelism of a cluster that has none until a job asks. Empty
   * if it does not answer, which submitting the job will then explain.
   */
  static Optional<Integer> at(String master) {
    try {
      int slots = get(master, "overview").path("slots-available").asInt();
      if (slots == 0) {
        for (JsonNode setting : get(master, "jobmanager/config")) {
          if (setting.path("key").asText().equals("parallelism.default")) {
            slots = setting.path("value").asInt();
          }
        }
      }
      return Optional.of(slots).filter(count -> count > 0);
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static JsonNode get(String master, String path) throws IOException {
    String root = master.contains("://") ? master : "http://" + master;
    URLConnection connection =
        URI.create(root.replaceFirst("/*$", "/") + path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout((int) PATIENCE.toMillis());
    connection.setReadTimeout((int) PATIENCE.toMillis());
    try (InputStream in = connection.getInputStream()) {
      return new ObjectMapper().readTree(in);
    }
  }
}
