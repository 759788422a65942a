package org.callablecensus.pipeline.corpus.readers;

import java.io.Serializable;
import org.callablecensus.pipeline.corpus.sources.History;
import org.jspecify.annotations.Nullable;

/**
 * What all the sources of a run are read with. It is sent to the workers, so it holds no secret.
 *
 * @param cacheFolder an absolute path, which each machine takes for a folder of its own
 * @param downloadBytes the room that clones may take in it, and as much again for releases
 */
public record ReaderSettings(String cacheFolder, @Nullable History history, long downloadBytes)
    implements Serializable {
  public static final long DEFAULT_DOWNLOAD_BYTES = 10L << 30;

  public ReaderSettings(String cacheFolder, @Nullable History history) {
    this(cacheFolder, history, DEFAULT_DOWNLOAD_BYTES);
  }
}
