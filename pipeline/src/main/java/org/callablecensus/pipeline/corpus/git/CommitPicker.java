package org.callablecensus.pipeline.corpus.git;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** Chooses the commits that a source asks for, and says what snapshot each is. */
final class CommitPicker {
  private static final int MAX_BRANCHES_NAMED = 10;

  record CommitPick(Snapshot snapshot, RevCommit commit) {}

  private final Repository repository;
  private final ReadRequest request;
  private final FirstParentLine commits;

  CommitPicker(Repository repository, RevWalk walk, ReadRequest request) throws IOException {
    this.repository = repository;
    this.request = request;
    String rev = requireNonNullElse(request.source().rev(), Constants.HEAD);
    FirstParentLine found = FirstParentLine.of(repository, walk, rev);
    if (found == null) {
      throw new IOException(
          rev.equals(Constants.HEAD) ? describeMissingHead() : "it has no revision " + rev);
    }
    this.commits = found;
  }

  RevCommit tip() {
    return commits.tip();
  }

  /** The commit of the source's revision or date, or else of HEAD. */
  CommitPick one() throws IOException {
    LocalDate date = request.source().date();
    if (date == null) {
      LocalDate day = commits.lastBelievableDay();
      boolean guess = !day.equals(FirstParentLine.day(tip()));
      if (guess) {
        request.warn(
            wrongClock(tip()) + "gets the date " + day + "; --as-of with --rev sets the day");
      }
      return pick(day, tip(), guess);
    } else if (request.source().rev() != null || request.source().pin().onDisk()) {
      return pick(date, tip(), false);
    }
    List<CommitPick> picks = at(List.of(date));
    if (picks.isEmpty()) {
      throw new IOException("it has no commit on or before " + date + "; " + describeFirstCommit());
    }
    return picks.get(0);
  }

  /**
   * The commit of {@link #one}, or with a history the commit at the end of each period, newest
   * first.
   */
  List<CommitPick> picks() throws IOException {
    History history = request.history();
    if (history == null) {
      return List.of(one());
    }
    List<CommitPick> picks = at(history.days());
    if (picks.isEmpty() || isShallow()) {
      String none = picks.isEmpty() ? "it has no commit in or before any of the periods; " : "";
      request.warn(none + describeFirstCommit());
    }
    return picks;
  }

  private List<CommitPick> at(List<LocalDate> newestFirst) throws IOException {
    commits.readBackTo(newestFirst.stream().min(Comparator.naturalOrder()).orElse(LocalDate.MAX));
    List<CommitPick> picks = new ArrayList<>();
    Set<RevCommit> passedOver = new LinkedHashSet<>();
    for (LocalDate day : newestFirst) {
      Stream.ofNullable(commits.passedOver(day)).forEach(passedOver::add);
      RevCommit commit = commits.onOrBefore(day);
      if (commit == null) {
        break;
      }
      picks.add(pick(day, commit, false));
    }
    if (!passedOver.isEmpty()) {
      String others =
          passedOver.size() == 1 ? "" : ", nor are " + (passedOver.size() - 1) + " like it";
      request.warn(wrongClock(passedOver.iterator().next()) + "is not used for any date" + others);
    }
    return picks;
  }

  private static String wrongClock(RevCommit commit) {
    return "the clock of commit %s (%s) cannot be right, so it "
        .formatted(commit.name().substring(0, 12), FirstParentLine.day(commit));
  }

  private String describeMissingHead() throws IOException {
    List<String> branches =
        repository.getRefDatabase().getRefsByPrefix(Constants.R_HEADS).stream()
            .map(ref -> Repository.shortenRefName(ref.getName()))
            .toList();
    if (branches.isEmpty()) {
      return "it has no commit at HEAD, and no branch";
    }
    int named = Math.min(branches.size(), MAX_BRANCHES_NAMED);
    return "it has no commit at HEAD; choose one of its branches with --rev: "
        + String.join(", ", branches.subList(0, named))
        + (named < branches.size() ? " and " + (branches.size() - named) + " more" : "");
  }

  private boolean isShallow() throws IOException {
    var cutOff = repository.getObjectDatabase().getShallowCommits();
    return !cutOff.isEmpty() && cutOff.contains(commits.first());
  }

  private String describeFirstCommit() throws IOException {
    LocalDate first = FirstParentLine.day(commits.first());
    return isShallow()
        ? "it is a shallow clone that goes back to "
            + first
            + " (git fetch --unshallow gets the rest)"
        : "its first commit is from " + first;
  }

  private CommitPick pick(LocalDate day, RevCommit commit, boolean guess) {
    Instant time = FirstParentLine.time(commit);
    return new CommitPick(
        request.snapshot(day, commit.name(), time, url(), guess).from(ReadFrom.GIT, null), commit);
  }

  private @Nullable String url() {
    if (request.source().location() instanceof Location.Remote remote) {
      return remote.url().toString();
    }
    String origin = repository.getConfig().getString("remote", "origin", "url");
    return origin != null && GitUrl.matches(origin) ? new GitUrl(origin).toString() : null;
  }
}
