package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.callablecensus.pipeline.corpus.files.ContentOpener;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.files.PythonFiles;
import org.callablecensus.pipeline.corpus.files.SkippedFolders;
import org.callablecensus.pipeline.corpus.sources.PathFilter;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.jspecify.annotations.Nullable;

/** Lists the Python files of commits, straight from the object store. */
final class GitTrees {
  enum Kind {
    FOLDER,
    PYTHON,
    ATTRIBUTES,
    MARKER,
    SUBMODULE
  }

  /** The path of a folder or a submodule is empty or ends in a slash. */
  record Entry(String path, ObjectId id, Kind kind) {
    long size(ObjectReader reader) throws IOException {
      return reader.getObjectSize(id, Constants.OBJ_BLOB);
    }

    ContentOpener content(ObjectReader reader) {
      return () -> reader.open(id, Constants.OBJ_BLOB).openStream();
    }
  }

  /** What a walk over a checkout of a tree would find. */
  record Tree(List<Entry> files, List<Entry> attributes, List<Entry> submodules) {}

  private final ObjectReader reader;
  private final PathFilter filter;

  /** Most folders are the same from one commit to the next, and are listed once. */
  private final Map<Entry, List<Entry>> folders = new HashMap<>();

  private final Map<ObjectId, Boolean> scripts = new HashMap<>();
  private int unseen;

  GitTrees(ObjectReader reader, PathFilter filter) {
    this.reader = reader;
    this.filter = filter;
  }

  Tree list(ObjectId tree) throws IOException {
    return list("", tree);
  }

  /** Lists a tree that is checked out in a folder, as a submodule's is. */
  Tree list(String folder, ObjectId tree) throws IOException {
    List<Entry> entries = new ArrayList<>();
    collect(new Entry(folder, tree, Kind.FOLDER), entries);
    Predicate<String> kept =
        SkippedFolders.outside(only(Kind.MARKER, entries).stream().map(Entry::path).toList());
    entries.removeIf(entry -> !kept.test(entry.path));
    return new Tree(
        only(Kind.PYTHON, entries), only(Kind.ATTRIBUTES, entries), only(Kind.SUBMODULE, entries));
  }

  /** How many files might have been scripts, had the repository had their content. */
  int unseen() {
    return unseen;
  }

  private static List<Entry> only(Kind kind, List<Entry> entries) {
    return entries.stream().filter(entry -> entry.kind == kind).toList();
  }

  private void collect(Entry folder, List<Entry> into) throws IOException {
    List<Entry> children = folders.get(folder);
    if (children == null) {
      children = children(folder);
      folders.put(folder, children);
    }
    for (Entry child : children) {
      if (child.kind == Kind.FOLDER) {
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
      String name = tree.getEntryPathString();
      String path = folder.path + name;
      int type = tree.getEntryRawMode() & FileMode.TYPE_MASK;
      if (type == FileMode.TYPE_FILE) {
        Kind kind = kindOf(path, tree);
        if (kind != null) {
          children.add(new Entry(path, tree.getEntryObjectId(), kind));
        }
      } else if (type != FileMode.TYPE_SYMLINK && !SkippedFolders.byName(name)) {
        Kind kind = type == FileMode.TYPE_TREE ? Kind.FOLDER : Kind.SUBMODULE;
        children.add(new Entry(path + "/", tree.getEntryObjectId(), kind));
      }
    }
    return children;
  }

  private @Nullable Kind kindOf(String path, CanonicalTreeParser file) throws IOException {
    if (SkippedFolders.isMarker(path)) {
      return Kind.MARKER;
    } else if (GitAttributes.isAt(path)) {
      return Kind.ATTRIBUTES;
    }
    return filter.accepts(path)
            && (!PythonFiles.lacksExtension(path) || isScript(file.getEntryObjectId()))
        ? Kind.PYTHON
        : null;
  }

  private boolean isScript(ObjectId id) throws IOException {
    Boolean script = scripts.get(id);
    if (script == null) {
      try {
        script = PythonFiles.isScript(() -> reader.open(id, Constants.OBJ_BLOB).openStream());
      } catch (MissingObjectException e) {
        unseen++;
        script = false;
      }
      scripts.put(id, script);
    }
    return script;
  }
}
