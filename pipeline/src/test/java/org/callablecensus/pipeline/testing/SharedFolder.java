package org.callablecensus.pipeline.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A fixture that is costly to make, and so is made once for all the processes that run tests. */
public final class SharedFolder {
  private static final Path PARENT = Path.of("target/shared-fixtures").toAbsolutePath();

  private SharedFolder() {}

  /** Fills a folder, in which an outdated fixture may be left. */
  public interface Maker {
    void fill(Path folder) throws Exception;
  }

  /**
   * Returns the folder of this name, after making it unless it is up to date.
   *
   * @param version any text that changes whenever the fixture should
   */
  public static synchronized Path of(String name, String version, Maker maker) throws Exception {
    Path folder = Files.createDirectories(PARENT.resolve(name));
    Path made = PARENT.resolve(name + ".version");
    try (FileChannel lock = FileChannel.open(PARENT.resolve(name + ".lock"), CREATE, WRITE)) {
      lock.lock();
      if (!Files.exists(made) || !Files.readString(made).equals(version)) {
        Files.deleteIfExists(made);
        maker.fill(folder);
        Files.writeString(made, version);
      }
    }
    return folder;
  }
}
