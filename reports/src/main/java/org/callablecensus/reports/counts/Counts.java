package org.callablecensus.reports.counts;

import java.util.List;
import java.util.Set;
import org.callablecensus.reports.store.ResultFolder;

/**
 * The answers to all the queries: everything that any output may say.
 *
 * @param latest each repository's latest snapshot, which is what every headline counts
 * @param changes some of the changes that are counted, with each kind among the first
 * @param conflicts a sentence for each snapshot that merged folders hold at different revisions
 */
public record Counts(
    List<ResultFolder> folders,
    Set<FileFlag> included,
    Panel latest,
    Trend history,
    List<Change> changes,
    List<Method> methods,
    List<UnparsedFile> unparsedFiles,
    List<String> conflicts) {

  public record UnparsedFile(String repository, String path, String status, String message) {}

  /** A version of the method, and the dates of the first and last snapshot that it counted. */
  public record Method(int version, String firstDate, String lastDate) {}

  /** Whether some repository has several snapshots. */
  public boolean hasHistory() {
    return latest.snapshots().stream().anyMatch(snapshot -> snapshot.origin().seriesLength() > 1);
  }

  public List<ResultFolder.Failure> failures() {
    return folders.stream().flatMap(folder -> folder.failures().stream()).distinct().toList();
  }
}
