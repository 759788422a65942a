package org.callablecensus.pipeline.testing;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Starts a packaged census in processes of its own, and ends any that are left. */
public final class Installation implements AutoCloseable {
  public static final Path BUILT = Path.of(System.getProperty("census.dist", "target/dist"));

  private final Path home;
  private final Path scratch;
  private final Map<String, String> environment = new HashMap<>(System.getenv());
  private final List<Process> started = new ArrayList<>();

  /** A process, with its standard output and error in one file. */
  public record Running(Process process, Path log) {
    public int status() throws InterruptedException {
      assertThat(process.waitFor(5, MINUTES)).as("it ends").isTrue();
      return process.exitValue();
    }

    public String output() throws IOException {
      return Files.readString(log);
    }

    /** Expects success, and returns the output. */
    public String succeed() throws Exception {
      assertThat(status()).as(output()).isZero();
      return output();
    }

    /** Waits, while the process lives, for something that it brings about. */
    public void await(Callable<Boolean> condition) throws Exception {
      Instant deadline = Instant.now().plusSeconds(300);
      while (!condition.call()) {
        if (!process.isAlive() || Instant.now().isAfter(deadline)) {
          throw new AssertionError("it never got there: " + output());
        }
        Thread.sleep(10);
      }
    }
  }

  /** Its working directory and cache are in {@code scratch}. */
  public Installation(Path home, Path scratch) {
    this.home = home.toAbsolutePath();
    this.scratch = scratch;
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    environment.put("CENSUS_JAVA_OPTS", "-Xmx1g");
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public Installation with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Takes away the variables whose names match a regular expression. */
  public Installation without(String names) {
    environment.keySet().removeIf(name -> name.matches(names));
    return this;
  }

  public Running census(Object... arguments) throws IOException {
    return start(
        Stream.concat(Stream.of(home.resolve("bin/census")), Stream.of(arguments)).toArray());
  }

  /** Runs a shell script, in which {@code $0} is the census command. */
  public Running shell(String script) throws IOException {
    Path file = Files.writeString(Files.createTempFile(scratch, "script", ".sh"), script);
    return start("sh", "-c", ". \"$1\"", home.resolve("bin/census"), file);
  }

  public Running start(Object... command) throws IOException {
    Path log = Files.createTempFile(scratch, "process", ".log");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    started.add(process);
    return new Running(process, log);
  }

  @Override
  public void close() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
