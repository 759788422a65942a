package org.callablecensus.pipeline.driver;

import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.beam.Engine;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/**
 * All that a run is asked to do.
 *
 * @param command the words of the command, without credentials, for the record
 * @param work where to make the work area; null for inside {@code out}
 */
public record Request(
    List<String> command,
    List<Source> sources,
    @Nullable History history,
    long maxFileBytes,
    Path out,
    @Nullable String work,
    Cache cache,
    Engine engine) {

  /** The cache folder, which holds clones whether or not facts are kept in it. */
  public record Cache(Path folder, boolean keepsFacts, long maxFactsBytes) {
    Path facts() {
      return folder.resolve("facts");
    }
  }
}
