package org.callablecensus.pipeline.corpus.sources;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.files.PythonFiles;
import org.callablecensus.pipeline.corpus.packaging.PackageNames;
import org.jspecify.annotations.Nullable;

/** Where a source is, and of what kind. */
public sealed interface Location extends Serializable {
  Pattern ARCHIVE_ENDING = Pattern.compile("(?i)\\.(tar\\.(gz|bz2)|tgz|zip|whl)$");

  /** A place on this machine. */
  sealed interface Local extends Location {
    Path path();
  }

  /** A folder that is not the root of a git repository, or a single Python file. */
  record Plain(Path path) implements Local {
    @Override
    public String name() {
      return lastElement(path);
    }
  }

  /** The root of a git work tree, or a bare repository. */
  record Git(Path path, boolean bare) implements Local {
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

  /** An sdist, a wheel or any other zip or compressed tar. */
  record Archive(Path path) implements Local {
    @Override
    public String name() {
      return ARCHIVE_ENDING.matcher(lastElement(path)).replaceFirst("");
    }
  }

  /**
   * A package that an index has.
   *
   * @param name normalized
   * @param version null unless it is pinned
   */
  record Indexed(PackageIndex index, String name, @Nullable String version) implements Location {
    private static final String PREFIX = "pypi:";

    static boolean matches(String text) {
      return text.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, at a mistake. */
    static Indexed parse(String text, Supplier<PackageIndex> index) {
      String[] parts = text.substring(PREFIX.length()).split("===?", 2);
      String name = parts[0].strip();
      String version = parts.length == 2 ? parts[1].strip() : null;
      if (!PackageNames.isValid(name) || (version != null && !version.matches("\\w[\\w.+!-]*"))) {
        throw new IllegalArgumentException(
            Credentials.removeFromText(text) + " is neither pypi:NAME nor pypi:NAME==VERSION");
      }
      return new Indexed(index.get(), PackageNames.normalize(name), version);
    }
  }

  /** What a repository here is called unless it is given a name. */
  String name();

  default boolean isGit() {
    return this instanceof Git || this instanceof Remote;
  }

  /** Whether its snapshots are versions of a package. */
  default boolean isRelease() {
    return this instanceof Archive || this instanceof Indexed;
  }

  /** Whether a date can choose among its states. */
  default boolean hasHistory() {
    return isGit() || (this instanceof Indexed indexed && indexed.version == null);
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
    try {
      if (PythonFiles.hasPythonEnding(lastElement(path)) || PythonFiles.isScript(path)) {
        return new Plain(path);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(path + " cannot be read: " + Causes.reason(e), e);
    }
    throw new IllegalArgumentException(
        path + " is not a folder, a Python file or notebook, or a .tar.gz, .zip or .whl archive");
  }

  private static String lastElement(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? "root" : name.toString();
  }
}
