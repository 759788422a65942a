package org.callablecensus.pipeline.corpus.folders;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.Skipped;
import org.callablecensus.pipeline.corpus.files.Streams;
import org.callablecensus.pipeline.corpus.git.IgnoreRules;
import org.callablecensus.pipeline.corpus.sources.PathFilter;
import org.jspecify.annotations.Nullable;

/** Finds and reads the Python files below a folder. It follows no symbolic link below it. */
public final class FolderWalk {
  private final PathFilter filter;
  private final Consumer<String> warnings;
  private final List<Found> found = new ArrayList<>();

  private record Found(String path, Path file) {}

  private FolderWalk(PathFilter filter, Consumer<String> warnings) {
    this.filter = filter;
    this.warnings = warnings;
  }

  /** Reads a folder, or a single file. */
  public static List<SourceFile> read(
      Path source, PathFilter filter, ContentStore store, Consumer<String> warnings)
      throws IOException {
    Path root = source.toRealPath();
    FolderWalk walk = new FolderWalk(filter, warnings);
    if (Files.isDirectory(root)) {
      walk.visit(root, Folders.list(root), "", IgnoreRules.above(root));
    } else {
      walk.found.add(new Found(Folders.name(source), root));
    }
    return walk.found.parallelStream()
        .map(found -> new SourceFile(found.path, load(found.file, FileKind.of(found.path), store)))
        .toList();
  }

  private void visit(Path folder, List<Path> children, String prefix, @Nullable IgnoreRules outer) {
    Set<String> names = children.stream().map(Folders::name).collect(toSet());
    if (!prefix.isEmpty() && isEnvironment(folder, names)) {
      return;
    }
    IgnoreRules rules = outer;
    try {
      rules = names.contains(".git") ? IgnoreRules.ofWorkTree(folder) : outer;
      rules = rules != null && names.contains(".gitignore") ? rules.withFileHere() : rules;
    } catch (IOException e) {
      warnings.accept("what git ignores in " + folder + " is unknown: " + Causes.describe(e));
    }
    for (Path child : children) {
      String name = Folders.name(child);
      if (Files.isDirectory(child, NOFOLLOW_LINKS)) {
        if (!Skipped.byName(name) && (rules == null || !rules.ignores(name, true))) {
          descend(child, prefix + name + "/", rules == null ? null : rules.into(name));
        }
      } else if (filter.accepts(prefix + name)
          && !Files.isSymbolicLink(child)
          && (rules == null || !rules.ignores(name, false))) {
        found.add(new Found(prefix + name, child));
      }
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
    for (String marker : Skipped.ENVIRONMENT_MARKERS) {
      if (names.contains(marker.split("/", 2)[0]) && Files.exists(folder.resolve(marker))) {
        return true;
      }
    }
    return false;
  }

  private static Content load(Path file, FileKind kind, ContentStore store) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        return Content.unreadable("it is not a regular file");
      }
      return store.add(
          kind,
          null,
          attributes.size(),
          () -> {
            try (InputStream in = Files.newInputStream(file)) {
              return Streams.readExactly(in, attributes.size());
            }
          });
    } catch (IOException e) {
      return Content.unreadable(e);
    }
  }
}
