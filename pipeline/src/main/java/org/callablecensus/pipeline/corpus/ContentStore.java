package org.callablecensus.pipeline.corpus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the content of files as they are found, from any number of threads. */
public interface ContentStore {
  /**
   * Stores a file, unless it is too large or the same bytes are known already.
   *
   * @param blob its git blob id if the caller knows it, which may save loading it
   * @throws IOException only from {@code loader}: a fault of the store is no fault of the file, and
   *     is unchecked
   */
  Content add(FileKind kind, @Nullable String blob, long size, Loader loader) throws IOException;

  /** Reads a file's bytes. */
  interface Loader {
    byte[] load() throws IOException;
  }
}
