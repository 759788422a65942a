/**
 * Reads folders, git repositories and archives into a corpus. Nothing here writes to a source, or
 * runs anything in one.
 */
package org.callablecensus.pipeline.corpus.readers;
