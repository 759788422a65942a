package org.callablecensus.pipeline.corpus.readers;

import java.io.Serializable;
import org.callablecensus.pipeline.corpus.sources.History;
import org.jspecify.annotations.Nullable;

/**
 * The settings for reading all the sources of a run. They are sent to the workers, so they hold no
 * secret.
 *
 * @param cacheFolder an absolute path, which means a local folder on each machine
 * @param downloadBytes the room that clones may take in it, and as much again for releases
 */
public record ReaderSettings(String cacheFolder, @Nullable History history, long downloadBytes)
    implements Serializable {
  public static final long DEFAULT_DOWNLOAD_BYTES = 10L << 30;

  public ReaderSettings(String cacheFolder, @Nullable History history) {
    this(cacheFolder, history, DEFAULT_DOWNLOAD_BYTES);
  }
}
