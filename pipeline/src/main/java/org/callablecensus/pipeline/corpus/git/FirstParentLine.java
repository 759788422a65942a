package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/**
 * A revision and its ancestors by first parents, which is the history of its branch. Commits are
 * read only as far back as they are needed.
 */
final class FirstParentLine {
  /**
   * Once this many commits in a row are older than a day, we assume that all earlier ones are too.
   */
  private static final int MARGIN = 200;

  private final RevWalk walk;
  private final List<RevCommit> line = new ArrayList<>();
  private final List<LocalDate> days = new ArrayList<>();
  private BitSet believable = new BitSet();

  private FirstParentLine(RevWalk walk, RevCommit tip) {
    this.walk = walk;
    add(tip);
  }

  /** Returns null if the repository has no such revision. */
  static @Nullable FirstParentLine of(Repository repository, RevWalk walk, String rev)
      throws IOException {
    walk.setRetainBody(false);
    try {
      ObjectId id = Revisions.resolve(repository, rev);
      return id == null ? null : new FirstParentLine(walk, walk.parseCommit(id));
    } catch (RevisionSyntaxException | MissingObjectException | IncorrectObjectTypeException e) {
      return null;
    } catch (AmbiguousObjectException e) {
      throw new IOException("the ids of several objects start with " + rev, e);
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

  /** Reads and judges enough commits to answer for this day and all later ones. */
  void readBackTo(LocalDate day) throws IOException {
    for (int i = 0, older = 0; older < MARGIN && (i < line.size() || extend()); i++) {
      older = days.get(i).isAfter(day) ? 0 : older + 1;
    }
    believable = CommitClocks.believable(days, Days.today());
  }

  /** The day of the tip, or if its clock is wrong, of the last commit whose clock is not. */
  LocalDate lastBelievableDay() throws IOException {
    readBackTo(LocalDate.MAX);
    return believable.isEmpty() ? Days.today() : days.get(believable.nextSetBit(0));
  }

  /** The commit that the branch stood at when this day ended, or null before its first. */
  @Nullable RevCommit onOrBefore(LocalDate day) {
    for (int i = believable.nextSetBit(0); i >= 0; i = believable.nextSetBit(i + 1)) {
      if (!days.get(i).isAfter(day)) {
        return line.get(i);
      }
    }
    return null;
  }

  /** The newest commit whose wrong clock would have made it stand for this day, if any. */
  @Nullable RevCommit passedOver(LocalDate day) {
    for (int i = 0; i < days.size(); i++) {
      if (!days.get(i).isAfter(day)) {
        return believable.get(i) ? null : line.get(i);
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
    if (last.getParentCount() > 0) {
      add(walk.parseCommit(last.getParent(0)));
    }
    return last.getParentCount() > 0;
  }

  private void add(RevCommit commit) {
    line.add(commit);
    days.add(day(commit));
  }
}
