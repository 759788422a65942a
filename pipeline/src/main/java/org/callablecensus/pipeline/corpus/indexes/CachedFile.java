package org.callablecensus.pipeline.corpus.indexes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.downloads.EntryLease;

/** A wheel or an sdist in the cache, which stays there until this is closed. */
record CachedFile(IndexFile listed, Path path, String sha256, EntryLease lease)
    implements Closeable {

  /** Downloads the file, unless the cache has an intact copy. */
  static CachedFile fetch(IndexFile file, RetryingClient http, BoundedFolder cache)
      throws IOException {
    VerifiedDownload download = new VerifiedDownload(file);
    EntryLease lease = cache.lease(download.key(), "");
    try {
      Path path = lease.path().resolve(file.name());
      lease.change(() -> download.into(path, http));
      String verified = file.sha256();
      return new CachedFile(file, path, verified != null ? verified : Hashes.sha256(path), lease);
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw new IOException(file.name() + ": " + Causes.describe(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    lease.close();
  }
}
