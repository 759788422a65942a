package org.callablecensus.pipeline.reporting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Installation;
import org.callablecensus.pipeline.testing.Python;

/** Runs the built census, and the Python of a virtual environment that the tests make. */
final class Tools {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** What the processes that run tests side by side have in common. */
  static final Path SHARED = ROOT.resolve("pipeline/target/reporting");

  static final Path WORK = SHARED.resolve(System.getProperty("census.fork", "fork"));
  static final Path PYTHON_SOURCES = ROOT.resolve("pipeline/src/test/python");

  private Tools() {}

  static String census(Object... arguments) throws Exception {
    Path launcher = Installation.BUILT.resolve("bin/census").toAbsolutePath();
    return run(Stream.concat(Stream.of(launcher), Arrays.stream(arguments)).toArray());
  }

  static String python(Object... arguments) throws Exception {
    Path python = Python.executable();
    return run(Stream.concat(Stream.of(python), Arrays.stream(arguments)).toArray());
  }

  /** Returns what the command printed, and fails with that unless its exit status is 0. */
  private static String run(Object... command) throws Exception {
    try (Installation installation =
        new Installation(Installation.BUILT, Files.createDirectories(WORK))) {
      return installation.start(command).succeed();
    }
  }
}
