package org.callablecensus.pipeline.corpus;

import org.jspecify.annotations.Nullable;

/**
 * A Python file of a snapshot.
 *
 * @param path relative to the repository, with forward slashes
 * @param vendored what the repository itself says, which beats our rules; null if it says nothing
 * @param generated likewise
 */
public record SourceFile(
    String path, Content content, @Nullable Boolean vendored, @Nullable Boolean generated) {

  public SourceFile(String path, Content content) {
    this(path, content, null, null);
  }
}
