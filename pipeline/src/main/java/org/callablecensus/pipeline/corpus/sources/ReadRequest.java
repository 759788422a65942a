package org.callablecensus.pipeline.corpus.sources;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is asked to read, and where the files and the warnings go.
 *
 * @param history null for one snapshot
 * @param warnings clauses about the source, which call it "it"
 */
public record ReadRequest(
    Source source, @Nullable History history, ContentStore store, List<String> warnings) {

  public void warn(String warning) {
    warnings.add(warning);
  }

  public Snapshot snapshot(
      LocalDate day,
      @Nullable String revision,
      @Nullable Instant time,
      @Nullable String url,
      boolean guess) {
    return new Snapshot(source.repository(), day, revision, time, url, source.label(), guess);
  }
}
