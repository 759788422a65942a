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
import org.callablecensus.pipeline.corpus.files.Streams;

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
          visitor.visit(
              new Entry(path, entry.getSize(), entry.getLastModifiedTime().toInstant(), null),
              () -> load(zip, entry));
        }
      }
    }
  }

  private static byte[] load(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      byte[] content = Streams.readExactly(in, entry.getSize());
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException("its checksum is wrong");
      }
      return content;
    } catch (IOException e) {
      throw new IOException(entry.getName() + ": " + e.getMessage(), e);
    }
  }
}
