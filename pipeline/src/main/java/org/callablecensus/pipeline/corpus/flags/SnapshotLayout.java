package org.callablecensus.pipeline.corpus.flags;

import java.util.List;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;

/**
 * What a snapshot as a whole says about its top-level folders.
 *
 * @param isTypeshed it is laid out as typeshed is, whose third_party folder was its own work
 * @param testsInTesting its testing folder holds a conftest.py, and so tests, not tools for them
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
