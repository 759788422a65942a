package org.callablecensus.pipeline.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;

/** Writes a file so that a failure, such as a full disk, leaves the old one as it was. */
final class OutputFile {
  private OutputFile() {}

  static void replace(Path file, String text) {
    try {
      if (!Files.exists(file) && !Files.isSymbolicLink(file)) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        renameInto(file, text);
      } else if (isReplaceable(file)) {
        renameInto(file.toRealPath(), text);
      } else {
        Files.writeString(file, text);
      }
    } catch (IOException e) {
      throw CensusException.failure(file + " was not written: " + Causes.reason(e) + ".", e);
    }
  }

  /**
   * Whether a rename may replace the file. It must not replace a pipe, a device or a read-only
   * file.
   */
  private static boolean isReplaceable(Path file) throws IOException {
    return Files.isRegularFile(file)
        && Files.isWritable(file)
        && !file.toAbsolutePath().normalize().toString().matches("/dev/(stdout|stderr|fd/.*)")
        && Files.isWritable(requireNonNull(file.toRealPath().getParent()));
  }

  private static void renameInto(Path file, String text) throws IOException {
    Path draft = file.resolveSibling(".census-" + UUID.randomUUID());
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
