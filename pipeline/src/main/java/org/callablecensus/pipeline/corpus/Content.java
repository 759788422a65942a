package org.callablecensus.pipeline.corpus;

import java.io.IOException;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.Causes;
import org.jspecify.annotations.Nullable;

/** Where a file's bytes are stored, or why they were not read. */
public sealed interface Content {
  /**
   * Bytes that are stored at {@code slot} in a pack. All files with this blob id share that slot.
   */
  record Stored(String blob, long bytes, String pack, int slot) implements Content {
    /** A copy with the file's full size, for a notebook that was stored without its outputs. */
    public Stored withBytes(long size) {
      return new Stored(blob, size, pack, slot);
    }
  }

  /** Bytes that were not read, because the file is too large or unreadable. */
  record Refused(FileStatus status, String message, @Nullable Long bytes) implements Content {}

  static Refused unreadable(String message) {
    return new Refused(FileStatus.UNREADABLE, message, null);
  }

  static Refused unreadable(IOException cause) {
    return unreadable(Causes.reason(cause));
  }
}
