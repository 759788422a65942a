package org.callablecensus.pipeline.corpus.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.callablecensus.pipeline.Folders;

/** The folders that hold no code of the repository's own, whatever kind of source it is. */
public final class SkippedFolders {
  /** An environment is known by what is in it: a folder named venv may well be a package. */
  private static final List<String> ENVIRONMENT_MARKERS =
      List.of(
          "pyvenv.cfg", "conda-meta/history", "bin/activate_this.py", "Scripts/activate_this.py");

  private static final Set<String> NAMES =
      Set.of(".git", ".hg", ".svn", ".bzr", ".jj", "_darcs", "CVS", "node_modules");

  private SkippedFolders() {}

  public static boolean byName(String folder) {
    return NAMES.contains(folder);
  }

  public static boolean onDisk(Path folder) {
    return byName(Folders.name(folder))
        || ENVIRONMENT_MARKERS.stream().map(folder::resolve).anyMatch(Files::exists);
  }

  /** Whether the file at this path marks a folder below the root as a virtual environment. */
  public static boolean isMarker(String path) {
    return !environmentOf(path).isEmpty();
  }

  /** Tells which of these paths lie outside every skipped folder. */
  public static Predicate<String> outside(Collection<String> paths) {
    Set<String> environments =
        paths.stream().map(SkippedFolders::environmentOf).collect(Collectors.toSet());
    return path -> {
      for (int start = 0, end; (end = path.indexOf('/', start)) >= 0; start = end + 1) {
        if (byName(path.substring(start, end))
            || environments.contains(path.substring(0, end + 1))) {
          return false;
        }
      }
      return true;
    };
  }

  /** The folder that a marker marks, with its last slash; empty for any other path. */
  private static String environmentOf(String path) {
    for (String marker : ENVIRONMENT_MARKERS) {
      if (path.endsWith("/" + marker)) {
        return path.substring(0, path.length() - marker.length());
      }
    }
    return "";
  }
}
