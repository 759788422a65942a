package org.callablecensus.pipeline.corpus;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots, failures and warnings that came of reading some sources.
 *
 * @param listings sorted by repository and date, which together are unique
 * @param lockEntries the part of corpus.lock.toml that pins these listings
 */
public record Corpus(
    List<Listing> listings, List<Failure> failures, List<String> warnings, String lockEntries) {
  /** A source that could not be read, and so has no rows. */
  public record Failure(String repository, String message, @Nullable String label)
      implements Serializable {
    /** The failure of a source that has no label. */
    public Failure(String repository, String message) {
      this(repository, message, null);
    }
  }
}
