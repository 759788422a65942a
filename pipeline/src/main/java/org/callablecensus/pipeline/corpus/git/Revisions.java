package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.internal.storage.io.BlockSource;
import org.eclipse.jgit.internal.storage.reftable.ReftableReader;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * Resolves revisions. In a linked work tree of a reftable repository, JGit would take the HEAD of
 * the main tree, so there it is read from the work tree's own tables.
 */
final class Revisions {
  private static final Pattern FROM_HEAD = Pattern.compile("(?s)(?:HEAD|@)([~^].*|)");

  private Revisions() {}

  static @Nullable ObjectId resolve(Repository repository, String rev) throws IOException {
    Path tables = repository.getDirectory().toPath().resolve("reftable");
    Matcher head = FROM_HEAD.matcher(rev);
    boolean linked = Files.exists(tables.resolveSibling("commondir"));
    return repository.resolve(
        linked && Files.exists(tables) && head.matches() ? headIn(tables) + head.group(1) : rev);
  }

  /** A branch or a commit, from the newest table that names one. */
  private static String headIn(Path tables) throws IOException {
    List<String> oldestFirst = Files.readAllLines(tables.resolve("tables.list"));
    for (int i = oldestFirst.size() - 1; i >= 0; i--) {
      byte[] bytes = Files.readAllBytes(tables.resolve(oldestFirst.get(i)));
      try (ReftableReader table = new ReftableReader(BlockSource.from(bytes))) {
        Ref head = table.exactRef(Constants.HEAD);
        if (head != null) {
          return head.isSymbolic()
              ? head.getTarget().getName()
              : ObjectId.toString(head.getObjectId());
        }
      }
    }
    throw new IOException("the reftable of its linked work tree has no HEAD");
  }
}
