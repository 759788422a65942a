package org.callablecensus.reports.counts;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.callablecensus.reports.store.ResultFolder;

/**
 * The answers to all the queries: everything that any output may say.
 *
 * @param snapshots ordered by repository, then date
 * @param timeline for each point of the trend, the snapshot that stands for each repository
 * @param conflicts a sentence for each snapshot that merged folders hold at different revisions
 */
public record Counts(
    List<ResultFolder> folders,
    Set<FileKind> included,
    List<Snapshot> snapshots,
    SortedMap<String, Panel> timeline,
    List<UnparsedFile> unparsedFiles,
    List<String> conflicts) {

  public record UnparsedFile(String repository, String path, String status, String message) {}

  /** Each repository's latest snapshot, which is what every headline counts. */
  public Panel latest() {
    return new Panel(snapshots.stream().filter(Snapshot::isLatest).toList());
  }

  public List<ResultFolder.Failure> failures() {
    return folders.stream().flatMap(folder -> folder.failures().stream()).distinct().toList();
  }
}
