package org.callablecensus.pipeline.corpus.files;

import java.io.IOException;
import java.io.InputStream;

/** Opens a file's content, whether it is on disk, in an archive or in git. */
public interface ContentOpener {
  InputStream open() throws IOException;

  /** Reads the whole content, and never more than the size that the caller has checked. */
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
