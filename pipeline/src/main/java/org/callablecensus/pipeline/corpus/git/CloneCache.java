package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.downloads.EntryLease;
import org.callablecensus.pipeline.corpus.downloads.ExternalProgram;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** Bare clones in the cache folder. A clone never stores credentials. */
public final class CloneCache {
  private final BoundedFolder folder;
  private final GitFetch fetch;

  /** The clones that are up to date. Each is updated once, however many sources name its URL. */
  private final Set<Path> current = ConcurrentHashMap.newKeySet();

  private final Map<GitUrl, String> failures = new ConcurrentHashMap<>();

  public CloneCache(BoundedFolder folder) {
    this(folder, new GitFetch(Duration.ofSeconds(60), Map.of()));
  }

  CloneCache(BoundedFolder folder, GitFetch fetch) {
    this.folder = folder;
    this.fetch = fetch;
  }

  /** Uses the clone of a URL, which is brought up to date unless it has the commit {@code rev}. */
  public <T> T use(GitUrl url, @Nullable String rev, IOFunction<Location.Git, T> use)
      throws IOException {
    try (EntryLease clone = folder.lease(url.toString(), ".git")) {
      try {
        clone.change(() -> update(clone.path(), url, rev));
      } catch (IOException e) {
        if (e instanceof ExternalProgram.MissingException && url.secret().startsWith("file:///")) {
          Location local = Location.of(Path.of(URI.create(url.secret().replace(" ", "%20"))));
          if (local instanceof Location.Git git) {
            return use.apply(
                new Location.Git(git.bare() ? git.path() : git.path().resolve(".git"), true));
          }
        }
        throw new IOException(url + " cannot be cloned: " + Causes.describe(e), e);
      }
      return use.apply(new Location.Git(clone.path(), true));
    }
  }

  private void update(Path clone, GitUrl url, @Nullable String rev) throws IOException {
    if (!Stream.of("config", "HEAD", "objects/pack", "refs")
        .map(clone::resolve)
        .allMatch(Files::exists)) {
      current.remove(clone);
      Folders.delete(clone);
      GitRepositories.createBare(clone);
    }
    // A revision such as v1~3 needs only v1 to be fetched.
    String start = rev == null ? Constants.HEAD : rev.split("[~^]", 2)[0];
    if (!ObjectId.isId(start) || !has(clone, start)) {
      updateBranches(clone, url);
      fetchUnlisted(clone, url, start);
    }
  }

  private void updateBranches(Path clone, GitUrl url) throws IOException {
    if (current.contains(clone)) {
      return;
    }
    String failure = failures.get(url);
    if (failure != null) {
      throw new IOException(failure);
    }
    clearLeftovers(clone);
    Path head =
        Files.writeString(clone.resolve("HEAD.lock"), "ref: " + GitFetch.REMOTE_HEAD + "\n");
    Files.move(head, clone.resolve("HEAD"), StandardCopyOption.ATOMIC_MOVE);
    try {
      fetch.update(clone, url);
    } catch (ExternalProgram.MissingException e) {
      throw e;
    } catch (IOException e) {
      failures.put(url, Causes.describe(e));
      throw e;
    }
    current.add(clone);
  }

  /** Fetches a revision that no branch or tag leads to, such as a pull request's. */
  private void fetchUnlisted(Path clone, GitUrl url, String rev) throws IOException {
    String ref = rev.startsWith(Constants.R_REFS) ? rev : Constants.R_REFS + rev;
    if (rev.matches("[\\w.-]+(/[\\w.-]+)+")
        && Repository.isValidRefName(ref)
        && !has(clone, Constants.R_HEADS + rev)
        && !has(clone, Constants.R_TAGS + rev)) {
      fetch.fetch(clone, url, "+" + ref + "*:" + ref + "*"); // Each time, since it may have moved.
    }
    if (ObjectId.isId(rev) && !has(clone, rev)) {
      try {
        fetch.fetch(clone, url, "+" + rev + ":refs/by-id/" + rev);
      } catch (IOException e) {
        // Not every server gives a commit by its id.
      }
    }
    if (rev.matches("\\p{XDigit}{7,40}") && !has(clone, rev)) {
      fetch.fetch(clone, url, "+refs/*:refs/unlisted/*");
    }
  }

  private static boolean has(Path clone, String rev) throws IOException {
    try (Repository repository = GitRepositories.open(clone, true)) {
      ObjectId id = repository.resolve(rev);
      return id != null && repository.getObjectDatabase().has(id);
    } catch (AmbiguousObjectException e) {
      return true;
    }
  }

  /** Deletes the locks and temporary files that a killed git leaves behind. */
  private static void clearLeftovers(Path clone) throws IOException {
    Path objects = clone.resolve("objects");
    try (Stream<Path> files = Files.walk(clone)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = Folders.name(file);
        if (name.endsWith(".lock")
            || (file.startsWith(objects) && name.matches(".*\\.keep|(incoming|tmp)_.*"))) {
          Files.delete(file);
        }
      }
    }
  }
}
