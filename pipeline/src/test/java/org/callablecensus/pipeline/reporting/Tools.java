package org.callablecensus.pipeline.reporting;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the built census, and the Python of a virtual environment that the tests make. */
final class Tools {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path WORK = ROOT.resolve("pipeline/target/reporting");
  static final Path PYTHON_SOURCES = ROOT.resolve("pipeline/src/test/python");

  private static final Path VENV = WORK.resolve("venv");

  private Tools() {}

  static String census(Object... arguments) {
    Path launcher = Path.of(System.getProperty("census.dist"), "bin", "census");
    return run(Stream.concat(Stream.of("sh", launcher), Arrays.stream(arguments)).toArray());
  }

  static String python(Object... arguments) throws IOException {
    installRequirements();
    Path python = VENV.resolve("bin/python");
    return run(Stream.concat(Stream.of(python), Arrays.stream(arguments)).toArray());
  }

  /** The environment outlives a build, and is made again when a requirement changes. */
  private static synchronized void installRequirements() throws IOException {
    Path requirements = PYTHON_SOURCES.resolve("requirements.txt");
    String wanted =
        Files.readString(requirements)
            + Files.readString(ROOT.resolve("notebooks/requirements.txt"));
    Path installed = VENV.resolve("installed.txt");
    if (!Files.exists(installed) || !Files.readString(installed).equals(wanted)) {
      run("python3", "-m", "venv", "--clear", VENV);
      run(VENV.resolve("bin/python"), "-m", "pip", "install", "--no-compile", "-r", requirements);
      Files.writeString(installed, wanted);
    }
  }

  /** Returns standard output, and fails with standard error unless the exit status is 0. */
  private static String run(Object... words) {
    try {
      Path out = Files.createDirectories(WORK).resolve("stdout.txt");
      Path err = WORK.resolve("stderr.txt");
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList());
      builder.environment().put("XDG_CACHE_HOME", WORK.resolve("cache").toString());
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      if (!process.waitFor(20, MINUTES)) {
        process.destroyForcibly();
      }
      assertThat(process.waitFor())
          .as("exit status of %s%n%s", builder.command(), Files.readString(err))
          .isZero();
      return Files.readString(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}
