package org.callablecensus.pipeline.corpus.flags;

import java.util.List;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;

/**
 * The exceptions to {@link PathFlags} that depend on the other files of a snapshot.
 *
 * @param isTypeshed the snapshot is laid out like typeshed, whose third_party folder is not
 *     vendored
 * @param testsInTesting its testing folder has a conftest.py, so it holds tests and not a library
 *     for testing
 */
public record SnapshotLayout(boolean isTypeshed, boolean testsInTesting) {
  public static final SnapshotLayout USUAL = new SnapshotLayout(false, false);

  private static final Pattern CONFTEST = Pattern.compile("(?is)testing/(.*/)?conftest\\.py");

  public static SnapshotLayout of(Listing listing) {
    List<String> paths = listing.files().stream().map(SourceFile::path).toList();
    return new SnapshotLayout(
        paths.stream().anyMatch(path -> path.startsWith("stdlib/") && path.endsWith(".pyi")),
        paths.stream().anyMatch(CONFTEST.asMatchPredicate()));
  }
}
