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
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.callablecensus.pipeline.corpus.files.ContentOpener;

/** A zip file or a wheel. */
record ZipArchive(Path file) implements ArchiveFile {
  @Override
  public void scan(IOBiConsumer<Entry, ContentOpener> visitor) throws IOException {
    // The JDK counts entries without an object for each; only Commons Compress sees links.
    try (var counted = new java.util.zip.ZipFile(file.toFile(), ISO_8859_1)) {
      ArchiveFile.checkLimits(counted.size(), 0);
    }
    try (ZipFile zip = ZipFile.builder().setPath(file).setIgnoreLocalFileHeader(true).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      long unpacked = 0;
      for (ZipArchiveEntry entry : entries) {
        unpacked += entry.getSize();
        ArchiveFile.checkLimits(entries.size(), unpacked);
      }
      for (ZipArchiveEntry entry : entries) {
        if (!entry.isDirectory() && !entry.isUnixSymlink()) {
          try {
            String path = ArchiveFile.path(entry.getName());
            visitor.accept(
                new Entry(path, entry.getSize(), entry.getLastModifiedTime().toInstant(), null),
                () -> checked(zip.getInputStream(entry), entry.getCrc()));
          } catch (IOException e) {
            throw new IOException(entry.getName() + ": " + e.getMessage(), e);
          }
        }
      }
    }
  }

  /** Fails at its end unless what was read has the right checksum. */
  private static InputStream checked(InputStream in, long expected) {
    CRC32 actual = new CRC32();
    return new ProxyInputStream(new CheckedInputStream(in, actual)) {
      @Override
      protected void afterRead(int count) throws IOException {
        if (count < 0 && actual.getValue() != expected) {
          throw new IOException("its checksum is wrong");
        }
      }
    };
  }
}
