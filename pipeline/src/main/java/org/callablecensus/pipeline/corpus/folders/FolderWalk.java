package org.callablecensus.pipeline.corpus.folders;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.files.SkippedFolders;
import org.callablecensus.pipeline.corpus.git.IgnoreRules;
import org.callablecensus.pipeline.corpus.sources.PathFilter;
import org.jspecify.annotations.Nullable;

/** Finds the Python files below a folder. It follows no symbolic link below it. */
final class FolderWalk {
  record Found(String path, Path file) {}

  final List<Found> attributeFiles = new ArrayList<>();

  private final PathFilter filter;
  private final Consumer<String> warnings;
  private final Consumer<Found> files;

  /** Hands on the Python files, and those without an extension, which may be scripts. */
  FolderWalk(Path root, PathFilter filter, Consumer<String> warnings, Consumer<Found> files)
      throws IOException {
    this.files = files;
    this.filter = filter;
    this.warnings = warnings;
    visit(root, Folders.list(root), "", IgnoreRules.above(root));
  }

  private void visit(Path folder, List<Path> children, String prefix, @Nullable IgnoreRules outer) {
    List<String> inOrder = children.stream().map(Folders::name).toList();
    Set<String> names = new HashSet<>(inOrder);
    if (!prefix.isEmpty() && isEnvironment(folder, names)) {
      return;
    }
    IgnoreRules rules = names.contains(".git") ? null : outer;
    try {
      rules = names.contains(".git") ? IgnoreRules.ofWorkTree(folder) : outer;
      rules = rules != null && names.contains(".gitignore") ? rules.withFileHere() : rules;
    } catch (IOException e) {
      warnings.accept("what git ignores in " + folder + " is unknown: " + Causes.describe(e));
    }
    for (int i = 0; i < children.size(); i++) {
      Path child = children.get(i);
      String name = inOrder.get(i);
      BasicFileAttributes kind = attributesOf(child);
      if (kind != null && kind.isDirectory()) {
        if (!SkippedFolders.byName(name) && (rules == null || !rules.ignores(name, true))) {
          descend(child, prefix + name + "/", rules == null ? null : rules.into(name));
        }
      } else if (name.equals(GitAttributes.FILE)) {
        attributeFiles.add(new Found(prefix + name, child));
      } else if (filter.accepts(prefix + name)
          && (kind == null || !kind.isSymbolicLink())
          && (rules == null || !rules.ignores(name, false))) {
        files.accept(new Found(prefix + name, child));
      }
    }
  }

  /** Null if they cannot be read, which whoever opens the file will then report. */
  private static @Nullable BasicFileAttributes attributesOf(Path child) {
    try {
      return Files.readAttributes(child, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (IOException e) {
      return null;
    }
  }

  private void descend(Path folder, String prefix, @Nullable IgnoreRules rules) {
    try {
      visit(folder, Folders.list(folder), prefix, rules);
    } catch (IOException e) {
      warnings.accept("the folder " + prefix + " is left out: " + Causes.reason(e));
    }
  }

  private static boolean isEnvironment(Path folder, Set<String> names) {
    for (String marker : SkippedFolders.ENVIRONMENT_MARKERS) {
      if (names.contains(marker.split("/", 2)[0]) && Files.exists(folder.resolve(marker))) {
        return true;
      }
    }
    return false;
  }
}
