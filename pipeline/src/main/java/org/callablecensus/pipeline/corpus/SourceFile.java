package org.callablecensus.pipeline.corpus;

import org.jspecify.annotations.Nullable;

/**
 * A Python file of a snapshot.
 *
 * @param path relative to the repository, with forward slashes
 * @param vendored what .gitattributes says, which overrules our own rules; null if it says nothing
 * @param generated the same for generated files
 */
public record SourceFile(
    String path, Content content, @Nullable Boolean vendored, @Nullable Boolean generated) {

  public SourceFile(String path, Content content) {
    this(path, content, null, null);
  }
}
