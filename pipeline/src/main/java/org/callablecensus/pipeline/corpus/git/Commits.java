package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** The first-parent line of a revision, which is read only as far back as it is asked for. */
final class Commits {
  private final RevWalk walk;
  private final List<RevCommit> line = new ArrayList<>();

  private Commits(RevWalk walk, RevCommit tip) {
    this.walk = walk;
    line.add(tip);
  }

  /** Returns null if the repository has no such revision. */
  static @Nullable Commits of(Repository repository, RevWalk walk, String rev) throws IOException {
    walk.setRetainBody(false);
    try {
      ObjectId id = repository.resolve(rev);
      return id == null ? null : new Commits(walk, walk.parseCommit(id));
    } catch (RevisionSyntaxException | MissingObjectException | IncorrectObjectTypeException e) {
      return null;
    }
  }

  static Instant time(RevCommit commit) {
    return Instant.ofEpochSecond(Integer.toUnsignedLong(commit.getCommitTime()));
  }

  static LocalDate day(RevCommit commit) {
    return Days.of(time(commit));
  }

  RevCommit tip() {
    return line.get(0);
  }

  /** The commit that the branch stood at when this day ended, or null before its first. */
  @Nullable RevCommit onOrBefore(LocalDate day) throws IOException {
    for (int i = 0; i < line.size() || extend(); i++) {
      if (!day(line.get(i)).isAfter(day)) {
        return line.get(i);
      }
    }
    return null;
  }

  /** The oldest commit of the line, which in a shallow clone is where it was cut off. */
  RevCommit first() throws IOException {
    while (extend()) {}
    return line.get(line.size() - 1);
  }

  private boolean extend() throws IOException {
    RevCommit last = line.get(line.size() - 1);
    return last.getParentCount() > 0 && line.add(walk.parseCommit(last.getParent(0)));
  }
}
