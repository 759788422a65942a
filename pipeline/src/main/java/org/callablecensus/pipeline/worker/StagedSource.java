package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.work.StoredSeries;

/**
 * A source that has been read, with its listings and content in the work area.
 *
 * @param number its place among the sources of the run
 * @param seriesKey the same for sources that may be one repository; empty if it gave no snapshot
 * @param toParse how many of its file contents were new to the run, and have to be parsed
 * @param fromCache how many were new to the run, but were in the cache
 */
public record StagedSource(
    int number,
    Source source,
    String seriesKey,
    StoredSeries series,
    List<Failure> failures,
    List<String> warnings,
    String lockEntries,
    long toParse,
    long fromCache)
    implements Serializable {}
