package org.callablecensus.reports.counts;

import java.util.List;
import java.util.Set;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.LocalPaths;
import org.jspecify.annotations.Nullable;

/**
 * The answers to all the queries. Every report, summary and dashboard is written from these.
 *
 * @param latest each repository's latest snapshot, which is what every headline counts
 * @param changes some of the changes that are counted, with each kind among the first
 * @param withoutTests the same counts with test files left out; null if no test file counts anyway
 */
public record Counts(
    MergedResults series,
    Set<FileFlag> included,
    Panel latest,
    Trend history,
    List<Change> changes,
    List<Method> methods,
    List<UnparsedFile> unparsedFiles,
    @Nullable Counts withoutTests) {

  public record UnparsedFile(String repository, String path, String status, String message) {}

  /** A version of the method, and the dates of the first and last snapshot that it counted. */
  public record Method(int version, String firstDate, String lastDate) {}

  /** Whether some repository has several snapshots. */
  public boolean hasHistory() {
    return latest.snapshots().stream().anyMatch(snapshot -> snapshot.origin().seriesLength() > 1);
  }

  /** The sources that could not be read, without the paths of this machine. */
  public List<ResultFolder.Failure> failures() {
    return series.failures().stream()
        .map(
            f ->
                new ResultFolder.Failure(
                    LocalPaths.hide(f.repository()), LocalPaths.hide(f.message()), f.label()))
        .distinct()
        .toList();
  }
}
