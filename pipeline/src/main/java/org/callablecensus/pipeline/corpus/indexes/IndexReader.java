package org.callablecensus.pipeline.corpus.indexes;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/** Downloads the releases of packages, for any number of threads. Nothing is built or installed. */
public final class IndexReader {
  private final BoundedFolder cache;
  private final Map<PackageIndex, RetryingClient> clients = new ConcurrentHashMap<>();

  public IndexReader(BoundedFolder cache) {
    this.cache = cache;
  }

  /** Brings what a pypi: source asks for into the cache. The caller closes the result. */
  public PackageDownload download(Source source, @Nullable History history) throws IOException {
    RetryingClient http =
        clients.computeIfAbsent(
            ((Location.Indexed) source.location()).index(),
            index -> new RetryingClient(index, System.getenv(), RetryingClient.WaitLimits.USUAL));
    return new PackageDownload(source, history, http, cache);
  }
}
