package org.callablecensus.pipeline.corpus.readers;

import java.util.List;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading one source.
 *
 * @param failure why it gave nothing, if it could not be read
 */
public record SourceReading(
    Source source, List<Listing> listings, List<String> warnings, @Nullable String failure) {}
