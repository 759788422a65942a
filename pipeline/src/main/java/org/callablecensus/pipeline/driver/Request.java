package org.callablecensus.pipeline.driver;

import java.nio.file.Path;
import java.util.List;
import org.callablecensus.extractors.CustomProposal;
import org.callablecensus.pipeline.corpus.readers.ReaderSettings;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All that a run is asked to do.
 *
 * @param command the words of the command, without credentials, for the record
 * @param requireAll whether to write no result if a source fails
 * @param reports whether to write the report and the dashboard beside the tables
 * @param work where to make the work area; null for inside {@code out}
 * @param cacheBytes the room for facts and rows in the cache folder; null to keep none
 */
public record Request(
    List<String> command,
    List<Source> sources,
    ReaderSettings readers,
    long maxFileBytes,
    List<CustomProposal> proposals,
    Path out,
    boolean requireAll,
    boolean reports,
    @Nullable String work,
    @Nullable Long cacheBytes,
    Engine engine) {

  Settings settings(Path staging, int slots) {
    return new Settings(
            WorkArea.inside(work != null ? work : staging.toString()),
            readers,
            cacheBytes,
            maxFileBytes,
            slots,
            engine.isLocal() ? slots : null)
        .withProposals(proposals);
  }
}
