package org.callablecensus.pipeline.corpus.git;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.Contents;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.git.CommitPicker.Pick;
import org.callablecensus.pipeline.corpus.git.GitTrees.Entry;
import org.callablecensus.pipeline.corpus.git.GitTrees.Tree;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** Reads the snapshots of a source from its object store. */
public final class GitReader {
  private static final int FILES_PER_TASK = 256;

  private final ObjectReader reader;
  private final ContentStore store;
  private final boolean partial;

  private GitReader(ObjectReader reader, ContentStore store, boolean partial) {
    this.reader = reader;
    this.store = store;
    this.partial = partial;
  }

  /** One snapshot, or with a history one for each period. */
  public static List<Listing> read(
      Location.Git git,
      Source source,
      @Nullable History history,
      ContentStore store,
      Consumer<String> warnings)
      throws IOException {
    try (Repository repository = GitRepositories.open(git.path(), git.bare());
        RevWalk walk = new RevWalk(repository)) {
      CommitPicker timeline = new CommitPicker(repository, walk, source, warnings);
      List<Pick> picks = history == null ? List.of(timeline.one()) : timeline.each(history);
      GitReader reader =
          new GitReader(walk.getObjectReader(), store, GitRepositories.isPartial(repository));
      GitTrees trees = new GitTrees(walk.getObjectReader(), source.filter());
      try {
        List<Listing> listings = reader.listings(picks, trees);
        if (trees.unseen() > 0) {
          warnings.accept(
              "it lacks the content of %s files without an extension, as a partial clone does, so no script among them counts"
                  .formatted(trees.unseen()));
        }
        return listings;
      } catch (MissingObjectException e) {
        throw reader.partial
            ? new IOException(
                "it is a partial clone that lacks files of these commits; give its URL instead, or clone it without --filter",
                e)
            : e;
      }
    }
  }

  private List<Listing> listings(List<Pick> picks, GitTrees trees) throws IOException {
    List<Tree> listed = new ArrayList<>();
    Set<Entry> distinct = new LinkedHashSet<>();
    for (Pick pick : picks) {
      listed.add(trees.list(pick.commit().getTree()));
      distinct.addAll(listed.get(listed.size() - 1).files());
    }
    Map<Entry, Content> contents = load(distinct);
    // While the attributes stay the same, snapshots share the records of their unchanged files.
    Map<List<Entry>, Function<Entry, SourceFile>> markers = new HashMap<>();
    List<Listing> listings = new ArrayList<>();
    for (int i = 0; i < picks.size(); i++) {
      Tree tree = listed.get(i);
      var marker = markers.get(tree.attributes());
      if (marker == null) {
        marker = marker(tree.attributes(), contents);
        markers.put(tree.attributes(), marker);
      }
      listings.add(
          new Listing(picks.get(i).snapshot(), tree.files().stream().map(marker).toList()));
    }
    return listings;
  }

  private Function<Entry, SourceFile> marker(
      List<Entry> attributeFiles, Map<Entry, Content> contents) throws IOException {
    GitAttributes.Builder builder = new GitAttributes.Builder();
    for (Entry file : attributeFiles) {
      builder.add(file.path(), file.size(reader), file.content(reader));
    }
    GitAttributes attributes = builder.build("");
    Map<Entry, SourceFile> marked = new HashMap<>();
    return file ->
        marked.computeIfAbsent(
            file, key -> attributes.mark("", key.path(), requireNonNull(contents.get(key))));
  }

  private Map<Entry, Content> load(Set<Entry> files) throws IOException {
    if (partial) {
      // Counting what happens to be there would give figures that look right and are not.
      for (Entry file : files) {
        if (!reader.has(file.id())) {
          throw new MissingObjectException(file.id(), Constants.OBJ_BLOB);
        }
      }
    }
    // Git keeps the versions of a file as deltas of one another: read them together.
    List<Entry> entries = files.stream().sorted(Comparator.comparing(Entry::path)).toList();
    Map<Entry, Content> contents = new ConcurrentHashMap<>();
    IntStream.iterate(0, from -> from < entries.size(), from -> from + FILES_PER_TASK)
        .mapToObj(from -> entries.subList(from, Math.min(from + FILES_PER_TASK, entries.size())))
        .toList()
        .parallelStream()
        .forEach(
            some -> {
              try (ObjectReader own = reader.newReader()) {
                some.forEach(entry -> contents.put(entry, load(own, entry)));
              }
            });
    return contents;
  }

  private Content load(ObjectReader own, Entry file) {
    try {
      return Contents.add(store, file.path(), file.id().name(), file.size(own), file.content(own));
    } catch (MissingObjectException e) {
      return Content.unreadable("the repository lacks its content; git fsck says more");
    } catch (IOException e) {
      return Content.unreadable(e);
    }
  }
}
