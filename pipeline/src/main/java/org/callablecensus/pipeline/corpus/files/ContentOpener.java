package org.callablecensus.pipeline.corpus.files;

import java.io.IOException;
import java.io.InputStream;

/** Opens a file's content, wherever it lies. */
public interface ContentOpener {
  InputStream open() throws IOException;

  /** Reads all of it, and never more than a size that was checked against a limit beforehand. */
  default byte[] readExactly(long size) throws IOException {
    byte[] content = new byte[Math.toIntExact(size)];
    try (InputStream in = open()) {
      if (in.readNBytes(content, 0, content.length) != size || in.read() >= 0) {
        throw new IOException("its content does not have the stated size of " + size + " bytes");
      }
    }
    return content;
  }
}
