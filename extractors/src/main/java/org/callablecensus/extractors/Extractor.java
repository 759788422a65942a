package org.callablecensus.extractors;

import org.callablecensus.extractors.rows.FileStatus;

/** Reduces the bytes of one Python file to facts. */
public final class Extractor {
  private Extractor() {}

  /** Never throws: a file that cannot be analysed gets a status and a message. Thread-safe. */
  public static Extraction extract(byte[] content) {
    return new Extraction(
        FileStatus.INTERNAL_ERROR, "there is no parser yet", null, false, false, new byte[0]);
  }
}
