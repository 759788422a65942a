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
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.jspecify.annotations.Nullable;

/** Lists the Python files of commits, straight from the object store. */
final class GitTrees {
  enum EntryKind {
    FOLDER,
    PYTHON,
    ATTRIBUTES,
    MARKER,
    SUBMODULE
  }

  /** The path of a folder or a submodule is empty or ends in a slash. */
  record TreeEntry(String path, ObjectId id, EntryKind kind) {
    long size(ObjectReader reader) throws IOException {
      return reader.getObjectSize(id, Constants.OBJ_BLOB);
    }

    ContentOpener content(ObjectReader reader) {
      return () -> reader.open(id, Constants.OBJ_BLOB).openStream();
    }
  }

  /**
   * The entries of a commit's tree, without the folders that a walk over its checkout would skip.
   */
  record Tree(List<TreeEntry> entries) {
    List<TreeEntry> only(EntryKind kind) {
      return entries.stream().filter(entry -> entry.kind == kind).toList();
    }
  }

  private final ObjectReader reader;
  private final ReadRequest request;

  /**
   * Commits share the entries of their unchanged folders, or a long history would fill the heap.
   */
  private final Map<TreeEntry, List<TreeEntry>> folders = new HashMap<>();

  private final Map<ObjectId, Boolean> scripts = new HashMap<>();
  private int unseen;

  GitTrees(ObjectReader reader, ReadRequest request) {
    this.reader = reader;
    this.request = request;
  }

  /** Lists a tree as if it were checked out in a folder, which is empty but for a submodule. */
  Tree list(String folder, ObjectId tree) throws IOException {
    List<TreeEntry> entries = new ArrayList<>();
    collect(new TreeEntry(folder, tree, EntryKind.FOLDER), entries);
    Predicate<String> kept = SkippedFolders.outside(entries.stream().map(TreeEntry::path).toList());
    return new Tree(entries.stream().filter(entry -> kept.test(entry.path)).toList());
  }

  void warnOfUnseenScripts() {
    if (unseen > 0) {
      request.warn(
          "it lacks the content of %s files without an extension, as a partial clone does, so no script among them counts"
              .formatted(unseen));
    }
  }

  private void collect(TreeEntry folder, List<TreeEntry> into) throws IOException {
    if (!folders.containsKey(folder)) {
      folders.put(folder, children(folder));
    }
    for (TreeEntry child : folders.get(folder)) {
      if (child.kind == EntryKind.FOLDER) {
        collect(child, into);
      } else {
        into.add(child);
      }
    }
  }

  private List<TreeEntry> children(TreeEntry folder) throws IOException {
    List<TreeEntry> children = new ArrayList<>();
    for (CanonicalTreeParser tree = new CanonicalTreeParser(null, reader, folder.id);
        !tree.eof();
        tree.next(1)) {
      String name = tree.getEntryPathString();
      String path = folder.path + name;
      int type = tree.getEntryRawMode() & FileMode.TYPE_MASK;
      if (type == FileMode.TYPE_FILE) {
        EntryKind kind = kindOf(path, tree);
        if (kind != null) {
          children.add(new TreeEntry(path, tree.getEntryObjectId(), kind));
        }
      } else if (type != FileMode.TYPE_SYMLINK && !SkippedFolders.byName(name)) {
        EntryKind kind = type == FileMode.TYPE_TREE ? EntryKind.FOLDER : EntryKind.SUBMODULE;
        children.add(new TreeEntry(path + "/", tree.getEntryObjectId(), kind));
      }
    }
    return children;
  }

  private @Nullable EntryKind kindOf(String path, CanonicalTreeParser file) throws IOException {
    if (SkippedFolders.isMarker(path)) {
      return EntryKind.MARKER;
    } else if (GitAttributes.isAt(path)) {
      return EntryKind.ATTRIBUTES;
    }
    return request.filter().accepts(path)
            && (!PythonFiles.lacksExtension(path) || isScript(file.getEntryObjectId()))
        ? EntryKind.PYTHON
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
