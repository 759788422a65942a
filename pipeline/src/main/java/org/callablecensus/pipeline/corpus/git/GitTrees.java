package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.Skipped;
import org.callablecensus.pipeline.corpus.sources.PathFilter;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;

/** Lists and reads the Python files of commits, straight from the object store. */
final class GitTrees {
  private static final int FILES_PER_TASK = 256;

  private final ObjectReader reader;
  private final PathFilter filter;

  /** Most folders are the same from one commit to the next, and are listed once. */
  private final Map<Entry, List<Entry>> folders = new HashMap<>();

  /** A file, or a folder whose path is empty or ends in a slash. */
  record Entry(String path, ObjectId id) {}

  GitTrees(ObjectReader reader, PathFilter filter) {
    this.reader = reader;
    this.filter = filter;
  }

  /** The files that a walk over a checkout of this tree would find. */
  List<Entry> list(ObjectId tree) throws IOException {
    List<Entry> entries = new ArrayList<>();
    collect(new Entry("", tree), entries);
    Predicate<String> kept = Skipped.outside(entries.stream().map(Entry::path).toList());
    entries.removeIf(entry -> !kept.test(entry.path));
    return entries;
  }

  /** Reads the files of several trees, given newest first. */
  Map<Entry, SourceFile> read(List<List<Entry>> trees, ContentStore store) {
    Set<Entry> distinct = new LinkedHashSet<>();
    trees.forEach(distinct::addAll);
    // Git keeps the versions of a file as deltas of one another: read them together.
    List<Entry> entries = distinct.stream().sorted(Comparator.comparing(Entry::path)).toList();
    Map<Entry, SourceFile> files = new ConcurrentHashMap<>();
    IntStream.range(0, (entries.size() + FILES_PER_TASK - 1) / FILES_PER_TASK)
        .parallel()
        .forEach(
            task -> {
              int from = task * FILES_PER_TASK;
              int to = Math.min(from + FILES_PER_TASK, entries.size());
              try (ObjectReader own = reader.newReader()) {
                for (Entry entry : entries.subList(from, to)) {
                  files.put(entry, new SourceFile(entry.path, load(own, entry, store)));
                }
              }
            });
    return files;
  }

  private void collect(Entry folder, List<Entry> into) throws IOException {
    List<Entry> children = folders.get(folder);
    if (children == null) {
      children = children(folder);
      folders.put(folder, children);
    }
    for (Entry child : children) {
      if (child.path.endsWith("/")) {
        collect(child, into);
      } else {
        into.add(child);
      }
    }
  }

  private List<Entry> children(Entry folder) throws IOException {
    List<Entry> children = new ArrayList<>();
    for (CanonicalTreeParser tree = new CanonicalTreeParser(null, reader, folder.id);
        !tree.eof();
        tree.next(1)) {
      String path = folder.path + tree.getEntryPathString();
      int type = tree.getEntryRawMode() & FileMode.TYPE_MASK;
      if (type == FileMode.TYPE_TREE) {
        children.add(new Entry(path + "/", tree.getEntryObjectId()));
      } else if (type == FileMode.TYPE_FILE && (filter.accepts(path) || Skipped.isMarker(path))) {
        children.add(new Entry(path, tree.getEntryObjectId()));
      }
    }
    return children;
  }

  private static Content load(ObjectReader reader, Entry file, ContentStore store) {
    ObjectId id = file.id;
    try {
      return store.add(
          FileKind.of(file.path),
          id.name(),
          reader.getObjectSize(id, Constants.OBJ_BLOB),
          () -> reader.open(id, Constants.OBJ_BLOB).getCachedBytes(Integer.MAX_VALUE));
    } catch (MissingObjectException e) {
      return Content.unreadable("the repository lacks its content, as a partial clone does");
    } catch (IOException e) {
      return Content.unreadable(e);
    }
  }
}
