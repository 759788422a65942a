package org.callablecensus.pipeline.corpus;

import java.io.IOException;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.Causes;
import org.jspecify.annotations.Nullable;

/** What became of a file's bytes. */
public sealed interface Content {
  /** They are entry {@code slot} of a pack, which all files with this blob id share. */
  record Stored(String blob, long bytes, String pack, int slot) implements Content {
    /** For a file that is larger than the part of it that was stored. */
    public Stored withBytes(long size) {
      return new Stored(blob, size, pack, slot);
    }
  }

  /** They were not read. */
  record Refused(FileStatus status, String message, @Nullable Long bytes) implements Content {}

  static Refused unreadable(String message) {
    return new Refused(FileStatus.UNREADABLE, message, null);
  }

  static Refused unreadable(IOException cause) {
    return unreadable(Causes.reason(cause));
  }
}
