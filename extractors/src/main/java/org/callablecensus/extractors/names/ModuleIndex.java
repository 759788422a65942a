package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.callablecensus.extractors.names.ModulesOfName.Candidate;
import org.callablecensus.extractors.names.ModulesOfName.Reach;
import org.jspecify.annotations.Nullable;

/**
 * Finds modules by name among the paths of a snapshot. A module is known by its stem: its path
 * without the extension or __init__, after a slash. Thread-safe.
 */
public final class ModuleIndex {
  private static final String STUBS = "-stubs";
  private static final int STUB = 3;

  /** Puts the root in a folder of the repository's name, if the root is itself a package. */
  private final String prefix;

  private final Map<String, String> files = new HashMap<>();

  /**
   * For each module that has both a stub and a source, the path of the one under that of the other.
   */
  private final Map<String, String> twins = new HashMap<>();

  private final Set<String> folders = new HashSet<>();
  private final Set<String> packages = new HashSet<>();
  private final Map<String, List<String>> stemsByName = new HashMap<>();

  private final Map<String, ModulesOfName> byName = new ConcurrentHashMap<>();
  private final Map<String, ModulesOfName> python2ByName = new ConcurrentHashMap<>();

  /**
   * Orders the files of one module: a stub first, then a package, then an extension in lower case.
   */
  private static final Comparator<String> PREFERRED =
      Comparator.comparingInt((String path) -> -rank(path))
          .thenComparing(path -> !path.contains("__init__."))
          .thenComparing(Comparator.reverseOrder());

  public ModuleIndex(String rootName, Collection<String> paths) {
    boolean rootIsPackage =
        paths.stream()
            .anyMatch(p -> p.startsWith("__init__.") && rank(p) > 0 && p.indexOf('/') < 0);
    prefix = rootIsPackage ? "/" + rootName + "/" : "/";
    paths.forEach(this::add);
    paths.forEach(this::pairWithStub);
    Set<String> stems = new HashSet<>(folders);
    stems.addAll(files.keySet());
    for (String stem : stems) {
      stemsByName.computeIfAbsent(nameOf(stem), name -> new ArrayList<>()).add(stem);
    }
  }

  private void add(String path) {
    String stem = stemOf(path);
    String folder = folderOf(path);
    if (rank(path) == 0) {
      return;
    } else if (stem.equals(folder)) {
      packages.add(folder);
    }
    files.merge(stem, path, (a, b) -> PREFERRED.compare(a, b) <= 0 ? a : b);
    while (folders.add(folder)) {
      folder = parent(folder);
    }
  }

  private void pairWithStub(String path) {
    String stub = path.endsWith(".py") ? files.get(stemOf(path)) : null;
    if (stub != null && isStub(stub) && stub.regionMatches(0, path, 0, path.length() - 2)) {
      twins.put(path, stub);
      twins.put(stub, path);
    }
  }

  @Nullable String twin(String path) {
    return twins.get(path);
  }

  static boolean isStub(String path) {
    return rank(path) == STUB;
  }

  /**
   * Ranks a file by its extension, in any letter case. A script or notebook, which nothing can
   * import, gets 0.
   */
  private static int rank(String path) {
    return switch (path.substring(Math.max(0, path.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
      case ".pyi" -> STUB;
      case ".py" -> 2;
      case ".pyw" -> 1;
      default -> 0;
    };
  }

  String stemOf(String path) {
    int dot = path.lastIndexOf('.');
    String stem = prefix + (dot > path.lastIndexOf('/') ? path.substring(0, dot) : path);
    return stem.endsWith("/__init__") ? parent(stem) : stem;
  }

  /** From its outermost package on. A source in no package is named from the root or src folder. */
  String dottedName(String path) {
    String stem = stemOf(path);
    String top = isStub(path) || packages.contains(stem) ? stem : null;
    for (String above = parent(stem); !above.isEmpty(); above = parent(above)) {
      top = packages.contains(above) && !above.endsWith("/src") ? above : top;
    }
    String name =
        top == null
            ? stem.replaceFirst("^(.*/src)?/", "")
            : nameOf(top) + stem.substring(top.length());
    return name.replace('/', '.');
  }

  private String folderOf(String path) {
    return parent(prefix + path);
  }

  /** The last part of a module's dotted name. */
  static String nameOf(String stem) {
    int end = stem.length() - (stem.endsWith(STUBS) ? STUBS.length() : 0);
    return stem.substring(stem.lastIndexOf('/') + 1, end);
  }

  static String parent(String stem) {
    return stem.substring(0, Math.max(stem.lastIndexOf('/'), 0));
  }

  /** The file of a module; null for a namespace package. */
  @Nullable String file(String stem) {
    return files.get(stem);
  }

  @Nullable String child(String stem, String dotted) {
    String child = dotted.isEmpty() ? stem : stem + '/' + dotted.replace('.', '/');
    if (files.containsKey(child) || folders.contains(child)) {
      return child;
    }
    return dotted.isEmpty() || !folders.contains(stem) ? null : inAnotherPortion(stem, dotted);
  }

  /** A namespace, or a package that extends its path, goes on in other folders of its name. */
  private @Nullable String inAnotherPortion(String folder, String dotted) {
    if (!stemsByName.containsKey(dotted.substring(dotted.lastIndexOf('.') + 1))) {
      return null;
    }
    String top = folder;
    for (String above = parent(folder); !above.isEmpty(); above = parent(above)) {
      top = packages.contains(above) && !isStrayPackage(above) ? above : top;
    }
    String name = (nameOf(top) + folder.substring(top.length())).replace('/', '.');
    return top.isEmpty() ? null : nearest(folder, name + '.' + dotted, false);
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
    return nearest(folderOf(importer), dotted, python2);
  }

  private @Nullable String nearest(String folder, String dotted, boolean python2) {
    Map<String, ModulesOfName> known = python2 ? python2ByName : byName;
    return known.computeIfAbsent(dotted, key -> search(dotted, python2)).nearest(folder, python2);
  }

  private ModulesOfName search(String dotted, boolean python2) {
    String[] parts = dotted.split("\\.", -1);
    List<Candidate> found = new ArrayList<>();
    for (String stem : stemsByName.getOrDefault(parts[parts.length - 1], List.of())) {
      String top = topOf(stem, parts);
      if (top != null && (python2 || reach(top) != Reach.NOWHERE)) {
        String file = files.getOrDefault(stem, "");
        found.add(new Candidate(stem, parent(top), !file.isEmpty(), isStub(file), reach(top)));
      }
    }
    return new ModulesOfName(found);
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

  private Reach reach(String top) {
    String root = parent(top);
    if (packages.contains(root)) {
      return isStrayPackage(root) && !Vocabulary.isOftenShadowed(nameOf(top))
          ? Reach.EVERYWHERE
          : Reach.NOWHERE;
    }
    for (String above = parent(root); above.length() >= prefix.length(); above = parent(above)) {
      if (packages.contains(above)) {
        return Reach.INSIDE;
      }
    }
    return Reach.EVERYWHERE;
  }

  /** An __init__.py that means nothing often lies in a repository's root or its src folder. */
  private boolean isStrayPackage(String folder) {
    return prefix.equals(folder + '/') || folder.endsWith("/src");
  }
}
