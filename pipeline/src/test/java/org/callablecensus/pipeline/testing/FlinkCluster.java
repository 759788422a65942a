package org.callablecensus.pipeline.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.testing.Installation.Running;

/**
 * A JobManager and two TaskManagers on 127.0.0.1. Like a real cluster it has neither Beam nor the
 * census on its class path, so a run has to bring them.
 *
 * @param gitTraces for each TaskManager, the file in which git notes the commands that it runs
 */
public record FlinkCluster(String master, List<Running> taskManagers, List<Path> gitTraces) {
  private static final String CONFIGURATION =
      """
      jobmanager.rpc.address: 127.0.0.1
      jobmanager.rpc.port: %s
      jobmanager.bind-host: 127.0.0.1
      rest.address: 127.0.0.1
      rest.bind-address: 127.0.0.1
      rest.port: %s
      io.tmp.dirs: %s
      web.tmpdir: %<s
      taskmanager.load-balance.mode: SLOTS
      heartbeat.interval: 1 s
      restart-strategy.type: fixed-delay
      restart-strategy.fixed-delay.delay: 1 s
      restart-strategy.fixed-delay.attempts: 8
      taskmanager.host: 127.0.0.1
      taskmanager.bind-host: 127.0.0.1
      taskmanager.numberOfTaskSlots: 2
      taskmanager.cpu.cores: 1
      taskmanager.network.sort-shuffle.min-buffers: 64
      taskmanager.memory.task.heap.size: 512m
      taskmanager.memory.task.off-heap.size: 0m
      taskmanager.memory.framework.heap.size: 128m
      taskmanager.memory.framework.off-heap.size: 128m
      taskmanager.memory.network.min: 128m
      taskmanager.memory.network.max: 128m
      taskmanager.memory.managed.size: 128m
      taskmanager.memory.jvm-metaspace.size: 256m
      taskmanager.memory.jvm-overhead.min: 192m
      taskmanager.memory.jvm-overhead.max: 192m
      """;

  /** Starts the processes, which end when {@code owner} is closed. */
  public static FlinkCluster start(Installation owner, Path folder) throws Exception {
    int restPort = Installation.freePort();
    Fixtures.write(
        folder, "config.yaml", CONFIGURATION.formatted(Installation.freePort(), restPort, folder));
    Running jobManager = process(owner, folder, "entrypoint.StandaloneSessionClusterEntrypoint");
    jobManager.await(() -> jobManager.output().contains("Starting the resource manager"));
    List<Running> taskManagers = new ArrayList<>();
    List<Path> gitTraces = List.of(folder.resolve("git-0.trace"), folder.resolve("git-1.trace"));
    for (Path trace : gitTraces) {
      owner.with("GIT_TRACE", trace.toString());
      taskManagers.add(process(owner, folder, "taskexecutor.TaskManagerRunner"));
    }
    for (Running taskManager : taskManagers) {
      taskManager.await(() -> taskManager.output().contains("Successful registration"));
    }
    return new FlinkCluster("127.0.0.1:" + restPort, taskManagers, gitTraces);
  }

  /** The state of the job of this name, as the cluster's REST API gives it. */
  public String stateOf(String jobName) throws IOException {
    URL overview = URI.create("http://" + master + "/jobs/overview").toURL();
    try (InputStream in = overview.openConnection(Proxy.NO_PROXY).getInputStream()) {
      for (JsonNode job : new ObjectMapper().readTree(in).get("jobs")) {
        if (job.get("name").asText().equals(jobName)) {
          return job.get("state").asText();
        }
      }
    }
    throw new AssertionError("the cluster has no job " + jobName);
  }

  private static Running process(Installation owner, Path folder, String main) throws IOException {
    Path lib = Installation.BUILT.toAbsolutePath().resolve("lib");
    List<Path> jars = new ArrayList<>(Folders.list(lib.resolve("flink")));
    jars.removeIf(jar -> Folders.name(jar).startsWith("beam-"));
    for (Path jar : Folders.list(lib)) {
      if (Folders.name(jar).matches("(slf4j|commons|snappy|jsr305)-.*")) {
        jars.add(jar);
      }
    }
    return owner.start(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-Xmx1g",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "-cp",
        jars.stream().map(Path::toString).collect(Collectors.joining(":")),
        "org.apache.flink.runtime." + main,
        "--configDir",
        folder);
  }
}
