package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Where a source is, and of what kind. */
public sealed interface Location extends Serializable {
  Pattern ARCHIVE_ENDING = Pattern.compile("(?i)\\.(tar\\.gz|tgz|zip|whl)$");

  /** A folder that is not the root of a git repository, or a single Python file. */
  record Plain(Path path) implements Location {
    @Override
    public String name() {
      return lastElement(path);
    }
  }

  /** The root of a git work tree, or a bare repository. */
  record Git(Path path, boolean bare) implements Location {
    @Override
    public String name() {
      String name = lastElement(path).replaceFirst("\\.git$", "");
      return name.isEmpty() ? lastElement(path.resolve("..")) : name;
    }
  }

  /** A git repository that has to be cloned. */
  record Remote(GitUrl url) implements Location {
    @Override
    public String name() {
      return url.name();
    }
  }

  /** An sdist, a wheel or any other zip or gzipped tar. */
  record Archive(Path path) implements Location {
    @Override
    public String name() {
      return ARCHIVE_ENDING.matcher(lastElement(path)).replaceFirst("");
    }
  }

  /** What a repository here is called unless it is given a name. */
  String name();

  default boolean isGit() {
    return this instanceof Git || this instanceof Remote;
  }

  /**
   * Tells what is at a path.
   *
   * @throws IllegalArgumentException with a sentence for the user if it is nothing we can read
   */
  static Location of(Path path) {
    if (Files.isDirectory(path)) {
      if (Files.exists(path.resolve(".git"))) {
        return new Git(path, false);
      }
      boolean bare =
          Files.isRegularFile(path.resolve("HEAD")) && Files.isDirectory(path.resolve("objects"));
      return bare ? new Git(path, true) : new Plain(path);
    }
    if (!Files.exists(path)) {
      throw new IllegalArgumentException(
          path + (Files.notExists(path) ? " does not exist" : " cannot be reached"));
    }
    if (ARCHIVE_ENDING.matcher(lastElement(path)).find()) {
      return new Archive(path);
    }
    if (PathFilter.isPython(lastElement(path))) {
      return new Plain(path);
    }
    throw new IllegalArgumentException(
        path + " is not a folder, a .py or .pyi file, or a .tar.gz, .zip or .whl archive");
  }

  private static String lastElement(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? "root" : name.toString();
  }
}
