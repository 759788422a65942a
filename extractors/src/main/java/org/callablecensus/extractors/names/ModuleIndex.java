package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds modules by name among the paths of a snapshot. A module is known by its stem: its path
 * without the extension or __init__, after a slash. Immutable once built.
 */
public final class ModuleIndex {
  private static final String STUBS = "-stubs";

  /** Puts the root in a folder of the repository's name, if the root is itself a package. */
  private final String prefix;

  private final Map<String, String> files = new HashMap<>();
  private final Set<String> folders = new HashSet<>();
  private final Set<String> packages = new HashSet<>();
  private final Map<String, List<String>> stemsByName = new HashMap<>();

  private record Candidate(String stem, boolean file, int shared, int rootDepth, boolean stub) {}

  private static final Comparator<Candidate> NEAREST =
      Comparator.comparing((Candidate c) -> !c.file)
          .thenComparingInt(c -> -c.shared)
          .thenComparingInt(c -> c.rootDepth)
          .thenComparing(c -> !c.stub)
          .thenComparing(c -> c.stem);

  public ModuleIndex(String rootName, Collection<String> paths) {
    boolean rootIsPackage = paths.contains("__init__.py") || paths.contains("__init__.pyi");
    prefix = rootIsPackage ? "/" + rootName + "/" : "/";
    paths.forEach(this::add);
    Set<String> stems = new HashSet<>(folders);
    stems.addAll(files.keySet());
    for (String stem : stems) {
      stemsByName.computeIfAbsent(nameOf(stem), name -> new ArrayList<>(1)).add(stem);
    }
  }

  private void add(String path) {
    String stem = stemOf(path);
    String folder = folderOf(path);
    if (stem.equals(folder)) {
      packages.add(folder);
    }
    files.merge(stem, path, (a, b) -> priority(a) >= priority(b) ? a : b);
    while (folders.add(folder)) {
      folder = parent(folder);
    }
  }

  /** A stub before a source, then a package before a module. */
  private static int priority(String path) {
    return (path.endsWith(".pyi") ? 2 : 0) + (path.contains("__init__.py") ? 1 : 0);
  }

  String stemOf(String path) {
    int dot = path.lastIndexOf('.');
    String stem = prefix + (dot > path.lastIndexOf('/') ? path.substring(0, dot) : path);
    return stem.endsWith("/__init__") ? parent(stem) : stem;
  }

  private String folderOf(String path) {
    return parent(prefix + path);
  }

  /** The last part of a module's dotted name. */
  static String nameOf(String stem) {
    int end = stem.length() - (stem.endsWith(STUBS) ? STUBS.length() : 0);
    return stem.substring(stem.lastIndexOf('/') + 1, end);
  }

  private static String parent(String stem) {
    return stem.substring(0, Math.max(stem.lastIndexOf('/'), 0));
  }

  /** The file of a module; null for a namespace package. */
  @Nullable String file(String stem) {
    return files.get(stem);
  }

  @Nullable String child(String stem, String dotted) {
    String child = dotted.isEmpty() ? stem : stem + '/' + dotted.replace('.', '/');
    return files.containsKey(child) || folders.contains(child) ? child : null;
  }

  @Nullable String relative(String importer, int level, String dotted) {
    String folder = folderOf(importer);
    for (int up = 1; up < level; up++) {
      if (folder.isEmpty()) {
        return null;
      }
      folder = parent(folder);
    }
    return child(folder, dotted);
  }

  /** The nearest module of a dotted name. Python 2 also finds the importer's siblings. */
  @Nullable String absolute(String importer, String dotted, boolean python2) {
    String[] parts = dotted.split("\\.", -1);
    String folder = folderOf(importer);
    Candidate best = null;
    for (String stem : stemsByName.getOrDefault(parts[parts.length - 1], List.of())) {
      String top = topOf(stem, parts);
      if (top != null && (isImportable(top, folder) || (python2 && parent(top).equals(folder)))) {
        String file = files.getOrDefault(stem, "");
        int depth = sharedFolders(top, top);
        Candidate candidate =
            new Candidate(
                stem, !file.isEmpty(), sharedFolders(stem, folder), depth, file.endsWith(".pyi"));
        best = best == null || NEAREST.compare(candidate, best) < 0 ? candidate : best;
      }
    }
    return best == null ? null : best.stem;
  }

  /** The stem of the top-level package, if a stem ends with these parts. */
  private static @Nullable String topOf(String stem, String[] parts) {
    String top = stem;
    for (int i = parts.length - 2; i >= 0; i--) {
      top = parent(top);
      if (!nameOf(top).equals(parts[i])) {
        return null;
      }
    }
    return top;
  }

  /** Whether the folder that holds a top-level module could be on the importer's search path. */
  private boolean isImportable(String top, String importerFolder) {
    String root = parent(top);
    if (packages.contains(root)) {
      // A stray __init__.py often lies in a repository's root or its src folder.
      boolean stray = prefix.equals(root + '/') || root.endsWith("/src");
      return stray && !Vocabulary.isOftenShadowed(nameOf(top));
    }
    for (String above = parent(root); above.length() >= prefix.length(); above = parent(above)) {
      if (packages.contains(above)) {
        return (importerFolder + '/').startsWith(root + '/');
      }
    }
    return true;
  }

  private static int sharedFolders(String left, String right) {
    String a = left + '/';
    String b = right + '/';
    int shared = 0;
    for (int i = 0; i < a.length() && i < b.length() && a.charAt(i) == b.charAt(i); i++) {
      shared += a.charAt(i) == '/' ? 1 : 0;
    }
    return shared;
  }
}
