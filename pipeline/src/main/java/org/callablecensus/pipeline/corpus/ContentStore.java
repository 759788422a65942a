package org.callablecensus.pipeline.corpus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Stores the bytes of files as the readers find them. Any number of threads may call it. */
public interface ContentStore {
  /**
   * Stores a file, unless it is too large or the same bytes are known already.
   *
   * @param blob its git blob id if the caller knows it, which may save loading it
   * @throws IOException if {@code loader} fails. A failure of the store itself is unchecked, so
   *     that it is not blamed on the file.
   */
  Content add(FileKind kind, @Nullable String blob, long size, Loader loader) throws IOException;

  /** Reads a file's bytes. */
  interface Loader {
    byte[] load() throws IOException;
  }
}
