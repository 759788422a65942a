package org.callablecensus.pipeline.storage.result;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps other processes out of a folder. The system releases it however this process ends. */
final class FolderLock implements Closeable {
  static final String NAME = ".census-lock";

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Returns null if another process has the lock. */
  static @Nullable FolderLock tryAcquire(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    try {
      Files.createFile(file);
    } catch (FileAlreadyExistsException ignored) {
      // The file belongs to another run, or was left by a run that was killed.
    }
    FileChannel channel = null;
    try {
      Object identity = identity(file);
      channel = FileChannel.open(file, WRITE);
      // A run that just ended deletes the file, and a lock on the deleted one keeps nobody out.
      if (channel.tryLock() != null && Objects.equals(identity, identity(file))) {
        return new FolderLock(file, channel);
      }
    } catch (NoSuchFileException ignored) {
      // As above.
    }
    if (channel != null) {
      channel.close();
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }
}
