package org.callablecensus.pipeline.corpus.git;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.git.GitTrees.Entry;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** Chooses the commits that a source asks for, and makes snapshots of them. */
public final class GitReader implements AutoCloseable {
  private final Repository repository;
  private final RevWalk walk;
  private final GitTrees trees;
  private final Source source;

  private record Pick(LocalDate asOf, RevCommit commit) {}

  public GitReader(Location.Git git, Source source) throws IOException {
    this.repository = Repositories.open(git.path(), git.bare());
    this.walk = new RevWalk(repository);
    this.trees = new GitTrees(walk.getObjectReader(), source.filter());
    this.source = source;
  }

  /** One snapshot, or with a history one for each period. */
  public List<Listing> read(
      @Nullable History history, ContentStore store, Consumer<String> warnings) throws IOException {
    String rev = source.rev();
    Commits commits = Commits.of(repository, walk, requireNonNullElse(rev, Constants.HEAD));
    if (commits == null) {
      throw new IOException(rev == null ? "it has no commit at HEAD" : "it has no revision " + rev);
    }
    List<Pick> picks = history == null ? List.of(one(commits)) : each(history, commits, warnings);
    List<List<Entry>> entries = new ArrayList<>();
    for (Pick pick : picks) {
      entries.add(trees.list(pick.commit.getTree()));
    }
    Map<Entry, SourceFile> files = trees.read(entries, store);
    List<Listing> listings = new ArrayList<>();
    for (int i = 0; i < picks.size(); i++) {
      listings.add(
          new Listing(
              snapshot(picks.get(i)),
              entries.get(i).stream().map(entry -> requireNonNull(files.get(entry))).toList()));
    }
    return listings;
  }

  /**
   * The snapshot of HEAD, if these files of the work tree are exactly its files. Edited files are
   * not credited to a commit, since a link to it would show other lines.
   */
  public @Nullable Snapshot headIfUnchanged(List<SourceFile> files) throws IOException {
    Commits commits = Commits.of(repository, walk, Constants.HEAD);
    if (commits == null) {
      return null;
    }
    Map<String, String> blobs = new HashMap<>();
    trees
        .list(commits.tip().getTree())
        .forEach(entry -> blobs.put(entry.path(), entry.id().name()));
    for (SourceFile file : files) {
      String blob = blobs.remove(file.path());
      if (blob == null
          || (file.content() instanceof Content.Stored stored && !stored.blob().equals(blob))) {
        return null;
      }
    }
    return blobs.isEmpty() ? snapshot(new Pick(Commits.day(commits.tip()), commits.tip())) : null;
  }

  @Override
  public void close() {
    walk.close();
    repository.close();
  }

  private Pick one(Commits commits) throws IOException {
    LocalDate date = source.date();
    if (date == null || source.rev() != null) {
      return new Pick(requireNonNullElse(date, Commits.day(commits.tip())), commits.tip());
    }
    RevCommit commit = commits.onOrBefore(date);
    if (commit == null) {
      throw new IOException("it has no commit on or before " + date + "; " + reach(commits));
    }
    return new Pick(date, commit);
  }

  private List<Pick> each(History history, Commits commits, Consumer<String> warnings)
      throws IOException {
    List<Pick> picks = new ArrayList<>();
    for (LocalDate day : history.days()) {
      RevCommit commit = commits.onOrBefore(day);
      if (commit == null) {
        break;
      }
      picks.add(new Pick(day, commit));
    }
    if (picks.isEmpty() || isShallow(commits)) {
      String none = picks.isEmpty() ? "it has no commit in or before any of the periods; " : "";
      warnings.accept(none + reach(commits));
    }
    return picks;
  }

  private boolean isShallow(Commits commits) throws IOException {
    var cutOff = repository.getObjectDatabase().getShallowCommits();
    return !cutOff.isEmpty() && cutOff.contains(commits.first());
  }

  private String reach(Commits commits) throws IOException {
    LocalDate first = Commits.day(commits.first());
    return isShallow(commits)
        ? "it is a shallow clone that goes back to "
            + first
            + " (git fetch --unshallow gets the rest)"
        : "its first commit is of " + first;
  }

  private Snapshot snapshot(Pick pick) {
    return new Snapshot(
        source.repository(),
        pick.asOf,
        pick.commit.name(),
        Commits.time(pick.commit),
        url(),
        source.label());
  }

  private @Nullable String url() {
    if (source.location() instanceof Location.Remote remote) {
      return remote.url().toString();
    }
    String origin = repository.getConfig().getString("remote", "origin", "url");
    return origin != null && GitUrl.matches(origin) ? new GitUrl(origin).toString() : null;
  }
}
