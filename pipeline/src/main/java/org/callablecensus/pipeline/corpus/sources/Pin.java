package org.callablecensus.pipeline.corpus.sources;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a manifest's entry that a lock needs, beside the revision and date, to give the same
 * rows again.
 *
 * @param sha256 the hash that the source's archive must have, in lower case
 * @param dateIsGuess the entry's date was guessed by the run that wrote it
 * @param onDisk read the files as they are on disk, even if they are a git work tree
 */
public record Pin(@Nullable String sha256, boolean dateIsGuess, boolean onDisk)
    implements Serializable {
  static final Pin NONE = new Pin(null, false, false);

  /** Fails the source if it is pinned to another hash than the one found. */
  public void check(String foundSha256) throws IOException {
    if (sha256 != null && !sha256.equals(foundSha256)) {
      throw new IOException(
          "it has changed: its sha256 hash is %s, but the manifest pins %s"
              .formatted(foundSha256, sha256));
    }
  }
}
