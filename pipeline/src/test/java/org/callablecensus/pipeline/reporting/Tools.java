package org.callablecensus.pipeline.reporting;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Installation;

/** Runs the built census, and the Python of a virtual environment that the tests make. */
final class Tools {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** What the processes that run tests side by side have in common. */
  static final Path SHARED = ROOT.resolve("pipeline/target/reporting");

  static final Path WORK = SHARED.resolve(System.getProperty("census.fork", "fork"));
  static final Path PYTHON_SOURCES = ROOT.resolve("pipeline/src/test/python");

  private static final Path VENV = SHARED.resolve("venv");

  private Tools() {}

  static String census(Object... arguments) throws Exception {
    Path launcher = Installation.BUILT.resolve("bin/census").toAbsolutePath();
    return run(Stream.concat(Stream.of(launcher), Arrays.stream(arguments)).toArray());
  }

  static String python(Object... arguments) throws Exception {
    installRequirements();
    Path python = VENV.resolve("bin/python");
    return run(Stream.concat(Stream.of(python), Arrays.stream(arguments)).toArray());
  }

  /** The environment outlives a build, and is made again when a requirement changes. */
  private static synchronized void installRequirements() throws Exception {
    Path requirements = PYTHON_SOURCES.resolve("requirements.txt");
    String wanted =
        Files.readString(requirements)
            + Files.readString(ROOT.resolve("notebooks/requirements.txt"));
    Path installed = VENV.resolve("installed.txt");
    Path lockFile = Files.createDirectories(SHARED).resolve("venv.lock");
    try (FileChannel lock = FileChannel.open(lockFile, CREATE, WRITE)) {
      lock.lock();
      if (!Files.exists(installed) || !Files.readString(installed).equals(wanted)) {
        run("python3", "-m", "venv", "--clear", VENV);
        run(VENV.resolve("bin/python"), "-m", "pip", "install", "--no-compile", "-r", requirements);
        Files.writeString(installed, wanted);
      }
    }
  }

  /** Returns what the command printed, and fails with that unless its exit status is 0. */
  private static String run(Object... command) throws Exception {
    try (Installation installation =
        new Installation(Installation.BUILT, Files.createDirectories(WORK))) {
      return installation.start(command).succeed();
    }
  }
}
