package org.callablecensus.pipeline.corpus;

/**
 * A Python file of a snapshot.
 *
 * @param path relative to the repository, with forward slashes
 */
public record SourceFile(String path, Content content) {}
