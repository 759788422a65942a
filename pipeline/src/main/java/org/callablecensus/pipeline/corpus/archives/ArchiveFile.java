package org.callablecensus.pipeline.corpus.archives;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOBiConsumer;
import org.callablecensus.pipeline.corpus.files.ContentOpener;
import org.jspecify.annotations.Nullable;

/** A zip or tar file, which is read without unpacking it to disk. */
public sealed interface ArchiveFile permits TarArchive, ZipArchive {
  int MAX_ENTRIES = 200_000;
  long MAX_UNPACKED_BYTES = 4L << 30;

  /**
   * A regular file.
   *
   * @param sameAs for a hard link, the path of the earlier entry that has the content
   */
  record Entry(String path, long size, Instant modified, @Nullable String sameAs) {}

  /**
   * Shows the regular files in their order, and refuses an archive as soon as it passes a limit.
   * The visitor may open each once before it returns.
   */
  void scan(IOBiConsumer<Entry, ContentOpener> visitor) throws IOException;

  static ArchiveFile at(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(zip|whl)")
        ? new ZipArchive(file)
        : new TarArchive(file);
  }

  static void checkLimits(long entries, long unpackedBytes) throws IOException {
    if (entries > MAX_ENTRIES) {
      throw new IOException("it has more than 200,000 entries, the limit for an archive");
    }
    if (unpackedBytes > MAX_UNPACKED_BYTES || unpackedBytes < 0) {
      throw new IOException("it unpacks to more than 4 GiB, the limit for an archive");
    }
  }

  /**
   * Turns an entry's name into a relative path. The path only names rows, and is never written to.
   */
  static String path(String name) {
    return Arrays.stream(name.split("[/\\\\]"))
        .filter(part -> !part.isEmpty() && !part.equals(".") && !part.equals(".."))
        .collect(Collectors.joining("/"));
  }
}
