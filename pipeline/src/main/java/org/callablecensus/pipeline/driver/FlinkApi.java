package org.callablecensus.pipeline.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.callablecensus.pipeline.Threads;

/** The REST API of a Flink cluster, for the two things that Beam's runner cannot do. */
final class FlinkApi {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(20);
  private static final Duration POLL_INTERVAL = Duration.ofMillis(200);
  private static final Set<String> ENDED = Set.of("FINISHED", "FAILED", "CANCELED");

  private final String root;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(TIMEOUT)
          .build();

  FlinkApi(String master) {
    this.root = (master.contains("://") ? master : "http://" + master).replaceFirst("/*$", "/");
  }

  /**
   * How large a job should be: the free slots, or the default parallelism of a cluster that starts
   * its slots on demand. Empty if the cluster does not answer, which submitting will then explain.
   */
  Optional<Integer> slots() {
    try {
      int slots = send("GET", "overview").path("slots-available").asInt();
      if (slots == 0) {
        for (JsonNode setting : send("GET", "jobmanager/config")) {
          if (setting.path("key").asText().equals("parallelism.default")) {
            slots = setting.path("value").asInt();
          }
        }
      }
      return Optional.of(slots).filter(count -> count > 0);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * Cancels a job, if the cluster has it, and waits until it has stopped. Beam does not tell us the
   * job's id, and other jobs may have its name.
   *
   * @param stepName the name of a step that only this job has
   */
  void cancel(String jobName, String stepName) throws IOException {
    Instant deadline = Instant.now().plus(TIME_TO_CANCEL);
    while (askToCancel(jobName, stepName)) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException("it did not stop within " + TIME_TO_CANCEL.toSeconds() + " seconds");
      }
      try {
        Thread.sleep(POLL_INTERVAL.toMillis());
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      }
    }
  }

  /** Returns whether the job may still be running. */
  private boolean askToCancel(String jobName, String stepName) throws IOException {
    boolean running = false;
    for (JsonNode job : send("GET", "jobs/overview").path("jobs")) {
      String state = job.path("state").asText();
      String path = "jobs/" + job.path("jid").asText();
      if (!job.path("name").asText().equals(jobName) || ENDED.contains(state)) {
        continue;
      }
      if (state.equals("INITIALIZING")) {
        running = true; // Its steps are not listed yet.
      } else if (send("GET", path).path("vertices").toString().contains(stepName)) {
        running = true;
        if (!state.equals("CANCELLING")) {
          send("PATCH", path + "?mode=cancel");
        }
      }
    }
    return running;
  }

  private JsonNode send(String method, String path) throws IOException {
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(root + path))
              .method(method, HttpRequest.BodyPublishers.noBody())
              .timeout(TIMEOUT)
              .build();
      HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() / 100 != 2) {
        throw new IOException("the cluster answered with status " + response.statusCode());
      }
      return new ObjectMapper().readTree(response.body());
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }
}
