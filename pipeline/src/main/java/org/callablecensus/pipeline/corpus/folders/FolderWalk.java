package org.callablecensus.pipeline.corpus.folders;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.files.PythonFiles;
import org.callablecensus.pipeline.corpus.files.SkippedFolders;
import org.callablecensus.pipeline.corpus.git.IgnoreRules;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.jspecify.annotations.Nullable;

/** Finds the Python files below a folder. It follows no symbolic link below it. */
final class FolderWalk {
  record Found(String path, Path file) {}

  final List<Found> pythonFiles = new ArrayList<>();
  final List<Found> attributeFiles = new ArrayList<>();

  private final ReadRequest request;

  FolderWalk(Path root, ReadRequest request) throws IOException {
    this.request = request;
    visit(root, "", IgnoreRules.above(root));
  }

  private void visit(Path folder, String prefix, @Nullable IgnoreRules outer) throws IOException {
    List<Path> children = Folders.list(folder);
    IgnoreRules rules = rulesIn(folder, outer);
    for (Path child : children) {
      String name = Folders.name(child);
      if (Files.isDirectory(child, NOFOLLOW_LINKS)) {
        if (!SkippedFolders.onDisk(child) && (rules == null || !rules.ignores(name, true))) {
          descend(child, prefix + name + "/", rules == null ? null : rules.into(name));
        }
      } else if (name.equals(GitAttributes.FILE)) {
        attributeFiles.add(new Found(prefix + name, child));
      } else if (request.filter().accepts(prefix + name)
          && !Files.isSymbolicLink(child)
          && (rules == null || !rules.ignores(name, false))
          && (!PythonFiles.lacksExtension(name) || isScript(child, prefix + name))) {
        pythonFiles.add(new Found(prefix + name, child));
      }
    }
  }

  private boolean isScript(Path file, String path) {
    try {
      return PythonFiles.isScript(file);
    } catch (IOException e) {
      request.warn(path + ", which may hold Python, is left out: " + Causes.reason(e));
      return false;
    }
  }

  /** A work tree inside another one has rules of its own. */
  private @Nullable IgnoreRules rulesIn(Path folder, @Nullable IgnoreRules outer) {
    boolean isWorkTree = Files.exists(folder.resolve(".git"), NOFOLLOW_LINKS);
    IgnoreRules rules = isWorkTree ? null : outer;
    try {
      rules = isWorkTree ? IgnoreRules.ofWorkTree(folder) : outer;
      return rules == null ? null : rules.withFileHere();
    } catch (IOException e) {
      request.warn("what git ignores in " + folder + " is unknown: " + Causes.describe(e));
      return rules;
    }
  }

  private void descend(Path folder, String prefix, @Nullable IgnoreRules rules) {
    try {
      visit(folder, prefix, rules);
    } catch (IOException e) {
      request.warn("the folder " + prefix + " is left out: " + Causes.reason(e));
    }
  }
}
