package org.callablecensus.pipeline.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The virtual environment of all tests. It outlives a build, and follows the requirements. */
public final class Python {
  private static final Path REQUIREMENTS =
      Path.of("src/test/python/requirements.txt").toAbsolutePath();

  private Python() {}

  public static Path executable() throws Exception {
    String requirements =
        Files.readString(REQUIREMENTS) + Files.readString(Path.of("../notebooks/requirements.txt"));
    return SharedFolder.of("python", requirements, Python::install).resolve("venv/bin/python");
  }

  private static void install(Path folder) throws Exception {
    try (Installation processes = new Installation(Installation.BUILT, folder)) {
      processes.start("python3", "-m", "venv", "venv").succeed();
      processes
          .start(folder.resolve("venv/bin/pip"), "install", "--no-compile", "-r", REQUIREMENTS)
          .succeed();
    }
  }
}
