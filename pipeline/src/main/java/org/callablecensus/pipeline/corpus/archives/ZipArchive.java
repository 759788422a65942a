package org.callablecensus.pipeline.corpus.archives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file or a wheel. */
record ZipArchive(Path file) implements Archive {
  @Override
  public void scan(Visitor visitor) throws IOException {
    // The JDK counts entries without an object for each; only Commons Compress sees links.
    try (var counted = new java.util.zip.ZipFile(file.toFile(), ISO_8859_1)) {
      Archive.checkLimits(counted.size(), 0);
    }
    try (ZipFile zip = ZipFile.builder().setPath(file).setIgnoreLocalFileHeader(true).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      long unpacked = 0;
      for (ZipArchiveEntry entry : entries) {
        unpacked += entry.getSize();
        Archive.checkLimits(entries.size(), unpacked);
      }
      for (ZipArchiveEntry entry : entries) {
        if (!entry.isDirectory() && !entry.isUnixSymlink()) {
          String path = Archive.path(entry.getName());
          try {
            visitor.visit(
                new Entry(path, entry.getSize(), entry.getLastModifiedTime().toInstant(), null),
                () -> new Checked(zip.getInputStream(entry), entry.getCrc()));
          } catch (IOException e) {
            throw new IOException(entry.getName() + ": " + e.getMessage(), e);
          }
        }
      }
    }
  }

  /** Fails at its end unless what was read has the right checksum. */
  private static final class Checked extends CheckedInputStream {
    private final long expected;

    Checked(InputStream in, long expected) {
      super(in, new CRC32());
      this.expected = expected;
    }

    @Override
    public int read() throws IOException {
      return checkAtEnd(super.read());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return checkAtEnd(super.read(into, offset, length));
    }

    private int checkAtEnd(int result) throws IOException {
      if (result < 0 && getChecksum().getValue() != expected) {
        throw new IOException("its checksum is wrong");
      }
      return result;
    }
  }
}
