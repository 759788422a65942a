package org.callablecensus.pipeline.corpus.git;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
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
    Map<Snapshot, Tree> listed = new LinkedHashMap<>();
    for (CommitPick pick : picks) {
      listed.put(pick.snapshot(), trees.list("", pick.commit().getTree()));
    }
    trees.warnOfUnseenScripts();
    // Git keeps the versions of a file as deltas of one another: read them together.
    for (TreeEntry file :
        listed.values().stream()
            .flatMap(tree -> tree.only(EntryKind.PYTHON).stream())
            .distinct()
            .sorted(Comparator.comparing(TreeEntry::path))
            .toList()) {
      contents.put(file, load(file));
    }
    List<Listing> listings = new ArrayList<>();
    for (Map.Entry<Snapshot, Tree> one : listed.entrySet()) {
      listings.add(new Listing(one.getKey(), marked(one.getValue())));
    }
    return listings;
  }

  private List<SourceFile> marked(Tree tree) throws IOException {
    GitAttributes.Builder builder = new GitAttributes.Builder();
    for (TreeEntry file : tree.only(EntryKind.ATTRIBUTES)) {
      builder.add(file.path(), file.size(reader), file.content(reader));
    }
    GitAttributes attributes = builder.build("");
    return tree.only(EntryKind.PYTHON).stream()
        .map(file -> attributes.mark("", file.path(), requireNonNull(contents.get(file))))
        .toList();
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
