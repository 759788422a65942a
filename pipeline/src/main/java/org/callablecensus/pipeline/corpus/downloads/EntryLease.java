package org.callablecensus.pipeline.corpus.downloads;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.function.IORunnable;
import org.callablecensus.pipeline.Folders;

/**
 * The right to use one entry of a {@link BoundedFolder}, which no thread or process removes while
 * it is held. A process may lock a file only once, so its threads share the locks.
 */
public final class EntryLease implements AutoCloseable {
  /**
   * The byte of the lock file that holders lock shared. Removing the entry needs it exclusively.
   */
  private static final int USE = 0;

  /** The byte that a writer locks. */
  private static final int WRITE = 1;

  private static final String LOCK_ENDING = ".lock";

  private static final Map<Path, Locks> HELD = new HashMap<>();

  private static final class Locks {
    final FileChannel channel;
    int holders;

    Locks(FileChannel channel) {
      this.channel = channel;
    }
  }

  private final Path path;
  private final Locks locks;
  private final Runnable afterwards;

  EntryLease(Path path, Runnable afterwards) throws IOException {
    this.path = path;
    this.afterwards = afterwards;
    synchronized (HELD) {
      Locks held = HELD.get(path);
      if (held == null) {
        held = new Locks(openLockFile(path));
        try {
          held.channel.lock(USE, 1, true);
        } catch (IOException e) {
          held.channel.close();
          throw e;
        }
        HELD.put(path, held);
      }
      held.holders++;
      locks = held;
    }
  }

  /** Removes an entry unless it is in use, and tells whether it did. */
  static boolean removeIfIdle(Path path) throws IOException {
    synchronized (HELD) {
      if (HELD.containsKey(path)) {
        return false;
      }
      try (FileChannel channel = openLockFile(path)) {
        if (channel.tryLock(USE, 1, false) == null) {
          return false;
        }
        // So that a run that is killed now leaves no half of an entry under the entry's name.
        Path doomed = path.resolveSibling(UUID.randomUUID() + ".removed");
        if (Files.exists(path)) {
          Folders.delete(Files.move(path, doomed));
        }
        return true;
      }
    }
  }

  static boolean isLockFile(Path path) {
    return Folders.name(path).endsWith(LOCK_ENDING);
  }

  private static FileChannel openLockFile(Path entry) throws IOException {
    return FileChannel.open(
        entry.resolveSibling(Folders.name(entry) + LOCK_ENDING),
        StandardOpenOption.CREATE,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE);
  }

  /** The entry, a folder that may not exist yet. */
  public Path path() {
    return path;
  }

  /** Waits until nobody else changes the entry. Readers go on, so a change must only add. */
  public void change(IORunnable change) throws IOException {
    synchronized (locks) {
      FileLock writing = lockForWriting();
      try (writing) {
        change.run();
      }
    }
  }

  /**
   * Polls for the lock, since the kernel reports a false deadlock when threads of two processes
   * block on each other's locks.
   */
  private FileLock lockForWriting() throws IOException {
    FileLock lock;
    while ((lock = locks.channel.tryLock(WRITE, 1, false)) == null) {
      try {
        Thread.sleep(100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("it was interrupted");
      }
    }
    return lock;
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      if (--locks.holders == 0) {
        HELD.remove(path);
        locks.channel.close();
      }
    }
    afterwards.run();
  }
}
