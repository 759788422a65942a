package org.callablecensus.pipeline.corpus.files;

import java.io.IOException;
import java.io.InputStream;

/** Reads content whose size was checked against a limit beforehand. */
public final class Streams {
  private Streams() {}

  /** Reads the whole stream, and never more than the size that it claims to have. */
  public static byte[] readExactly(InputStream in, long size) throws IOException {
    byte[] content = new byte[Math.toIntExact(size)];
    if (in.readNBytes(content, 0, content.length) != size || in.read() >= 0) {
      throw new IOException("its content does not have the stated size of " + size + " bytes");
    }
    return content;
  }
}
