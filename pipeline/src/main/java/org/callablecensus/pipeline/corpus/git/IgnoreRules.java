package org.callablecensus.pipeline.corpus.git;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.callablecensus.pipeline.corpus.files.PathPatterns;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * What git ignores in one folder of a work tree.
 *
 * @param prefix the folder's path in the work tree: empty, or ending in a slash
 * @param levels the files of patterns that are in force, the strongest first
 * @param tracked the paths in the index, which no pattern hides
 * @param excluded a pattern matches the folder itself, or one above it
 */
public record IgnoreRules(
    Path root, String prefix, List<Level> levels, NavigableSet<String> tracked, boolean excluded) {

  /** A file of patterns, and the length of the prefix of the folder that they are relative to. */
  record Level(PathPatterns patterns, int prefixLength) {}

  /** The rules at the root of a work tree, before its .gitignore has been read. */
  public static IgnoreRules ofWorkTree(Path root) throws IOException {
    try (Repository repository = GitRepositories.open(root, false)) {
      return new IgnoreRules(root, "", List.of(), tracked(repository), false)
          .with(userPatterns(repository))
          .with(repository.getCommonDirectory().toPath().resolve("info/exclude"));
    }
  }

  /**
   * The rules that a folder inherits from the work tree around it. There are none for a folder that
   * git ignores as a whole, since the user named it on purpose.
   */
  public static @Nullable IgnoreRules above(Path folder) {
    Path root = workTreeAround(folder);
    if (root == null || root.equals(folder)) {
      return null;
    }
    try {
      IgnoreRules rules = ofWorkTree(root);
      for (Path name : root.relativize(folder)) {
        rules = rules.withFileHere().into(name.toString());
      }
      return rules.excluded ? null : rules;
    } catch (IOException e) {
      return null; // Git would not take it for a work tree either.
    }
  }

  /** The root of the work tree that a folder is in, or is; null if there is none. */
  public static @Nullable Path workTreeAround(Path folder) {
    Path root = folder;
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    return root;
  }

  /** These rules with the folder's own .gitignore, which git does not read through a link. */
  public IgnoreRules withFileHere() throws IOException {
    Path file = root.resolve(prefix + ".gitignore");
    return Files.isRegularFile(file, NOFOLLOW_LINKS) ? with(file) : this;
  }

  public IgnoreRules into(String name) {
    return new IgnoreRules(root, prefix + name + "/", levels, tracked, matches(name, true));
  }

  public boolean ignores(String name, boolean isFolder) {
    if (!matches(name, isFolder)) {
      return false;
    }
    String path = prefix + name;
    String next = tracked.ceiling(path + "/");
    return !tracked.contains(path) && (next == null || !next.startsWith(path + "/"));
  }

  private boolean matches(String name, boolean isFolder) {
    if (excluded) {
      return true;
    }
    String path = prefix + name;
    for (Level level : levels) {
      Boolean ignored = level.patterns.verdict(path.substring(level.prefixLength), isFolder);
      if (ignored != null) {
        return ignored;
      }
    }
    return false;
  }

  private IgnoreRules with(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return this;
    }
    List<Level> more = new ArrayList<>(levels);
    more.add(0, new Level(PathPatterns.read(file), prefix.length()));
    return new IgnoreRules(root, prefix, more, tracked, excluded);
  }

  /** HEAD stands in for an index that cannot be read, and lacks only what is newly staged. */
  private static NavigableSet<String> tracked(Repository repository) throws IOException {
    NavigableSet<String> tracked = new TreeSet<>();
    DirCache index = GitRepositories.index(repository);
    if (index != null) {
      for (int i = 0; i < index.getEntryCount(); i++) {
        tracked.add(index.getEntry(i).getPathString());
      }
      return tracked;
    }
    ObjectId head = Revisions.resolve(repository, "HEAD^{tree}");
    if (head == null) {
      throw new IOException("its index cannot be read");
    }
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(head);
      walk.setRecursive(true);
      while (walk.next()) {
        tracked.add(walk.getPathString());
      }
    }
    return tracked;
  }

  private static Path userPatterns(Repository repository) {
    FS files = repository.getFS();
    Path usual = SystemReader.getInstance().getXdgConfigDirectory(files).resolve("git/ignore");
    return repository
        .getConfig()
        .getPath("core", null, "excludesfile", files, repository.getWorkTree(), usual);
  }
}
