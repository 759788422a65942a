package org.callablecensus.pipeline.corpus.archives;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.callablecensus.pipeline.corpus.files.ContentOpener;

/** A compressed tar file, such as an sdist. */
record TarArchive(Path file) implements ArchiveFile {
  private static final int BUFFER = 64 << 10;

  /** A name or an extended header is read into memory whole, so it must not be endless. */
  private static final int MAX_HEADER_BYTES = 1 << 20;

  @Override
  public void scan(IOBiConsumer<Entry, ContentOpener> visitor) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        LimitedStream unpacked = new LimitedStream(decompressed(raw))) {
      TarArchiveInputStream tar =
          new TarArchiveInputStream(new BufferedInputStream(unpacked, BUFFER), "UTF-8");
      int entries = 0;
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        long size = entry.getRealSize();
        ArchiveFile.checkLimits(++entries, unpacked.position + size);
        unpacked.allow(entry.getSize() + MAX_HEADER_BYTES);
        if (entry.isLink() || isRegular(entry)) {
          visitor.accept(
              new Entry(
                  ArchiveFile.path(entry.getName()),
                  size,
                  entry.getLastModifiedTime().toInstant(),
                  entry.isLink() ? ArchiveFile.path(entry.getLinkName()) : null),
              () -> CloseShieldInputStream.wrap(tar));
        }
      }
      // Gzip checks its checksum only at its end.
      unpacked.allow(64L * MAX_HEADER_BYTES);
      unpacked.transferTo(OutputStream.nullOutputStream());
    }
  }

  private InputStream decompressed(InputStream raw) throws IOException {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".bz2")
        ? new BZip2CompressorInputStream(new BufferedInputStream(raw, BUFFER), true)
        : new GZIPInputStream(raw, BUFFER);
  }

  private static boolean isRegular(TarArchiveEntry entry) {
    return !(entry.isDirectory()
        || entry.isSymbolicLink()
        || entry.isFIFO()
        || entry.isBlockDevice()
        || entry.isCharacterDevice());
  }

  /** A stream that fails once more bytes are read than it currently allows. */
  private static final class LimitedStream extends ProxyInputStream {
    private long position;
    private long limit = MAX_HEADER_BYTES;

    LimitedStream(InputStream in) {
      super(in);
    }

    void allow(long bytes) {
      limit = position + bytes;
    }

    @Override
    protected void beforeRead(int count) throws IOException {
      if (position > limit) {
        throw new IOException("it has more than 1 MiB of data that belongs to no file");
      }
    }

    @Override
    protected void afterRead(int count) {
      position += Math.max(count, 0);
    }

    /** Skipped bytes count against the limit too. */
    @Override
    public long skip(long count) throws IOException {
      return IOUtils.skip(this, count);
    }
  }
}
