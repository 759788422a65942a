package org.callablecensus.pipeline.corpus.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.PathPatterns;
import org.callablecensus.pipeline.corpus.git.GitTrees.EntryKind;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/**
 * Compares a work tree with its HEAD, as git status would, but without running the repository's
 * filters. Edited files are not credited to a commit, since a link to it would show other lines.
 */
public final class Checkout implements AutoCloseable {
  private static final int MAX_ATTRIBUTES_BYTES = 32 << 20;

  private final Repository repository;
  private final Path root;
  private final CommitPicker picker;
  private final ReadRequest request;

  /** The Python files of HEAD, and of the commits that it names for checked-out submodules. */
  private final Map<String, ObjectId> committed = new HashMap<>();

  /** The .gitattributes files of HEAD. */
  private final Map<String, ObjectId> committedAttributes = new HashMap<>();

  private boolean hasSubmoduleFiles;
  private boolean hasOtherAttributes;

  /**
   * Reads the files of HEAD. If that fails, the exception says why the folder cannot count as a
   * commit.
   */
  public Checkout(Path root, ReadRequest request) throws IOException {
    this.root = root;
    this.request = request;
    this.repository = GitRepositories.open(root, false);
    try (RevWalk walk = new RevWalk(repository)) {
      this.picker = new CommitPicker(repository, walk, request);
      list(walk, "", picker.tip());
    } catch (IOException e) {
      repository.close();
      throw e;
    }
  }

  private void list(RevWalk walk, String folder, RevCommit commit) throws IOException {
    GitTrees.Tree tree =
        new GitTrees(walk.getObjectReader(), request).list(folder, commit.getTree());
    tree.only(EntryKind.PYTHON).forEach(file -> committed.put(file.path(), file.id()));
    tree.only(EntryKind.ATTRIBUTES)
        .forEach(file -> committedAttributes.put(file.path(), file.id()));
    hasSubmoduleFiles |= !folder.isEmpty() && !tree.only(EntryKind.PYTHON).isEmpty();
    for (GitTrees.TreeEntry submodule : tree.only(EntryKind.SUBMODULE)) {
      Path place = root.resolve(submodule.path());
      if (Files.exists(place.resolve(".git")) && Files.isDirectory(place, NOFOLLOW_LINKS)) {
        try (Repository inner = GitRepositories.open(place, false);
            RevWalk innerWalk = new RevWalk(inner)) {
          list(innerWalk, submodule.path(), innerWalk.parseCommit(submodule.id()));
        }
      }
    }
  }

  /** A file's content as HEAD has it, if only a checkout's line ends set the two apart. */
  public byte[] asCommitted(String path, byte[] content) {
    ObjectId id = committed.getOrDefault(path, committedAttributes.get(path));
    String text = new String(content, ISO_8859_1);
    if (id == null || !text.contains("\r\n")) {
      return content;
    }
    byte[] withLineFeeds = text.replace("\r\n", "\n").getBytes(ISO_8859_1);
    return id.name().equals(Hashes.blobId(withLineFeeds)) ? withLineFeeds : content;
  }

  /**
   * Notes whether the .gitattributes files at these paths are those of HEAD, since they set flags.
   */
  public void compareAttributes(List<String> paths) {
    hasOtherAttributes =
        paths.size() != committedAttributes.size()
            || !paths.stream().allMatch(this::isCommittedAttributes);
  }

  private boolean isCommittedAttributes(String path) {
    ObjectId id = committedAttributes.get(path);
    Path file = root.resolve(path);
    try {
      return id != null
          && Files.isRegularFile(file, NOFOLLOW_LINKS)
          && Files.size(file) <= MAX_ATTRIBUTES_BYTES
          && id.name().equals(Hashes.blobId(asCommitted(path, Files.readAllBytes(file))));
    } catch (IOException e) {
      return false;
    }
  }

  /** The snapshot of HEAD, if these files of the work tree are its files; else null. */
  public @Nullable Snapshot headIfUnchanged(List<SourceFile> files) throws IOException {
    Set<String> absent = new HashSet<>(committed.keySet());
    List<String> differing = new ArrayList<>();
    for (SourceFile file : files) {
      if (!absent.remove(file.path())) {
        return null;
      } else if (file.content() instanceof Content.Stored stored
          && !stored.blob().equals(requireNonNull(committed.get(file.path())).name())) {
        differing.add(file.path());
      }
    }
    if (!absent.isEmpty() || !differing.isEmpty()) {
      DirCache index = GitRepositories.index(repository);
      if (!absent.stream().allMatch(leftOut(index))
          || !differing.stream()
              .allMatch(path -> index != null && isAsStaged(path, index.getEntry(path)))) {
        return null;
      }
    }
    if (!absent.isEmpty()) {
      request.warn(
          "it is a sparse checkout without %s of its Python files (--rev HEAD counts them all)"
              .formatted(absent.size()));
    }
    // Reading the commit alone would give other files, so the lock must not pin it.
    boolean isExact =
        absent.isEmpty() && differing.isEmpty() && !hasSubmoduleFiles && !hasOtherAttributes;
    return picker.one().snapshot().from(isExact ? ReadFrom.GIT : ReadFrom.FOLDER, null);
  }

  /**
   * Tests whether a sparse checkout leaves a path out. Where JGit cannot read the index, the
   * checkout's patterns decide.
   */
  private Predicate<String> leftOut(@Nullable DirCache index) throws IOException {
    if (index != null) {
      return path -> index.getEntry(path) != null && index.getEntry(path).isSkipWorkTree();
    }
    Path file = repository.getDirectory().toPath().resolve("info/sparse-checkout");
    if (!Files.isRegularFile(file)) {
      return path -> false;
    }
    PathPatterns wanted = PathPatterns.read(file);
    return path -> {
      Boolean kept = wanted.verdict(path, false);
      for (int end = path.length(); kept == null && (end = path.lastIndexOf('/', end - 1)) > 0; ) {
        kept = wanted.verdict(path.substring(0, end), true);
      }
      return kept == null || !kept;
    };
  }

  /**
   * Whether a file is untouched since git last looked, so that only a filter such as nbstripout
   * makes it differ from HEAD.
   */
  private boolean isAsStaged(String path, @Nullable DirCacheEntry entry) {
    if (entry == null || !entry.getObjectId().equals(committed.get(path))) {
      return false;
    }
    try {
      Path file = root.resolve(path);
      Instant modified = Files.getLastModifiedTime(file).toInstant();
      // JGit gives no length to an entry that is too new for its time to prove anything.
      return Files.size(file) == entry.getLength()
          && modified.equals(entry.getLastModifiedInstant());
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    repository.close();
  }
}
