package org.callablecensus.pipeline.driver;

import com.github.luben.zstd.util.Native;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;

/**
 * Loads zstd, and the Snappy that Beam uses, before any work. Each is unpacked to a file first,
 * which fails where the temporary folder is full, read-only or mounted noexec.
 */
final class NativeLibraries {
  private NativeLibraries() {}

  /** Unpacks them in the temporary folder, or else in the cache folder, and leaves no file. */
  static synchronized void load(Path cache) throws IOException {
    List<String> reasons = new ArrayList<>();
    for (Path parent : List.of(Path.of(System.getProperty("java.io.tmpdir")), cache)) {
      try {
        loadThrough(parent.equals(cache) ? Files.createDirectories(parent) : parent);
        return;
      } catch (IOException | LinkageError | SnappyError e) {
        reasons.add(parent + " (" + Causes.reason(e) + ")");
      }
    }
    throw new IOException(
        "no native library can be unpacked and run in %s; set TMPDIR to a folder that has room and is not read-only or noexec"
            .formatted(String.join(" or ", reasons)));
  }

  private static void loadThrough(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "census-");
    try {
      File probe = Files.createFile(folder.resolve("probe")).toFile();
      if (probe.setExecutable(true) && !probe.canExecute()) {
        throw new IOException("it is mounted noexec");
      }
      // Zstd goes first: it is the larger, and only it can try again.
      Native.load(folder.toFile());
      System.setProperty("org.xerial.snappy.tempdir", folder.toString());
      Snappy.getNativeLibraryVersion();
    } finally {
      Folders.delete(folder);
    }
  }
}
