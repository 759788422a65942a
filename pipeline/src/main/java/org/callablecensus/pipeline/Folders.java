package org.callablecensus.pipeline;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Operations on folders that {@link Files} lacks. */
public final class Folders {
  private Folders() {}

  /** The entries of a folder, sorted. */
  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(Causes.describe(Causes.root(e)), e);
    }
  }

  /** The last element of a path. */
  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** Deletes a file or a whole folder, if it exists, without following links. */
  public static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path entry : list(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }
}
