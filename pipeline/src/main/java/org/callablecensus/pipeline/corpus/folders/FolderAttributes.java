package org.callablecensus.pipeline.corpus.folders;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.folders.FolderWalk.Found;
import org.callablecensus.pipeline.corpus.git.IgnoreRules;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;

/**
 * The .gitattributes files in a folder, and those above it in its work tree.
 *
 * @param prefix the folder's path in that work tree: empty, or ending in a slash
 */
record FolderAttributes(GitAttributes attributes, String prefix) {
  /** Rules from above that mark the whole folder do not apply: the user named it on purpose. */
  static FolderAttributes of(Path folder, List<Found> inside, ReadRequest request) {
    Path root = requireNonNullElse(IgnoreRules.workTreeAround(folder), folder);
    GitAttributes.Builder files = new GitAttributes.Builder();
    String prefix = "";
    for (int i = root.getNameCount(); i < folder.getNameCount(); i++) {
      String path = prefix + GitAttributes.FILE;
      add(files, path, root.resolve(path), request);
      prefix += folder.getName(i) + "/";
    }
    SourceFile any = files.build("").mark(prefix, "\0.py", Content.unreadable("it is made up"));
    if (requireNonNullElse(any.vendored(), false) || requireNonNullElse(any.generated(), false)) {
      files = new GitAttributes.Builder();
      prefix = "";
    }
    for (Found file : inside) {
      add(files, prefix + file.path(), file.file(), request);
    }
    return new FolderAttributes(files.build(""), prefix);
  }

  SourceFile mark(String path, Content content) {
    return attributes.mark(prefix, path, content);
  }

  private static void add(
      GitAttributes.Builder files, String path, Path file, ReadRequest request) {
    try {
      if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        files.add(path, Files.size(file), () -> Files.newInputStream(file));
      }
    } catch (IOException e) {
      request.warn(path + " is left out: " + Causes.reason(e));
    }
  }
}
