package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.git.CommitPicker.CommitPick;
import org.callablecensus.pipeline.corpus.git.GitTrees.EntryKind;
import org.callablecensus.pipeline.corpus.git.GitTrees.Tree;
import org.callablecensus.pipeline.corpus.git.GitTrees.TreeEntry;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;

/** Reads the snapshots of a source from its object store. */
public final class GitReader {
  private static final String PARTIAL =
      "it is a partial clone that lacks files of these commits; give its URL instead, or clone it without --filter";

  private final ObjectReader reader;
  private final ReadRequest request;
  private final boolean partial;
  private final Map<TreeEntry, Content> contents = new HashMap<>();

  private GitReader(Repository repository, RevWalk walk, ReadRequest request) {
    this.reader = walk.getObjectReader();
    this.request = request;
    this.partial = GitRepositories.isPartial(repository);
  }

  /** One snapshot, or with a history one for each period. */
  public static List<Listing> read(Location.Git git, ReadRequest request) throws IOException {
    try (Repository repository = GitRepositories.open(git.path(), git.bare());
        RevWalk walk = new RevWalk(repository)) {
      List<CommitPick> picks = new CommitPicker(repository, walk, request).picks();
      GitReader reader = new GitReader(repository, walk, request);
      try {
        return reader.listings(picks);
      } catch (MissingObjectException e) {
        throw reader.partial ? new IOException(PARTIAL, e) : e;
      }
    }
  }

  private List<Listing> listings(List<CommitPick> picks) throws IOException {
    GitTrees trees = new GitTrees(reader, request);
    List<Listing> listings = new ArrayList<>();
    for (CommitPick pick : picks) {
      listings.add(new Listing(pick.snapshot(), files(trees.list("", pick.commit().getTree()))));
    }
    trees.warnOfUnseenScripts();
    return listings;
  }

  private List<SourceFile> files(Tree tree) throws IOException {
    GitAttributes.Builder builder = new GitAttributes.Builder();
    for (TreeEntry file : tree.only(EntryKind.ATTRIBUTES)) {
      builder.add(file.path(), file.size(reader), file.content(reader));
    }
    GitAttributes attributes = builder.build("");
    List<SourceFile> files = new ArrayList<>();
    for (TreeEntry file : tree.only(EntryKind.PYTHON)) {
      Content content = contents.containsKey(file) ? contents.get(file) : load(file);
      contents.put(file, content);
      files.add(attributes.mark("", file.path(), content));
    }
    return files;
  }

  private Content load(TreeEntry file) throws MissingObjectException {
    try {
      return request.add(file.path(), file.id().name(), file.size(reader), file.content(reader));
    } catch (MissingObjectException e) {
      if (partial) {
        throw e; // To count what happens to be there would give wrong figures that look right.
      }
      return Content.unreadable("the repository lacks its content; git fsck says more");
    } catch (IOException e) {
      return Content.unreadable(e);
    }
  }
}
