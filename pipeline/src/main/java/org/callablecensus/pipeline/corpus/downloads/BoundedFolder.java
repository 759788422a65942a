package org.callablecensus.pipeline.corpus.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.callablecensus.pipeline.Folders;
import org.slf4j.LoggerFactory;

/**
 * A folder of the cache that threads and processes share. Whenever a lease ends, the least recently
 * used entries are deleted until the rest fit the bound. An entry that is in use is never deleted.
 */
public final class BoundedFolder {
  private static final int NAMES_LISTED_PER_LEASE = 128;

  private final Path folder;
  private final long maxBytes;

  /** The entries, least recently used first. */
  private final Map<Path, Long> sizes = new LinkedHashMap<>();

  private long total;

  /**
   * Other processes add entries too, so the folder is listed again once this one has added some.
   */
  private long addedSinceListing;

  /**
   * How many more leases must end before the next listing. A listing reads every name in the
   * folder, so without this, the time of a run would grow with the square of its downloads.
   */
  private long leasesUntilListing;

  private boolean listed;

  public BoundedFolder(Path folder, long maxBytes) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /** The entry for a key, such as a URL. Its name shows nothing of the key. */
  public EntryLease lease(String key, String ending) throws IOException {
    Path entry =
        Files.createDirectories(folder)
            .toRealPath()
            .resolve(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ending);
    return new EntryLease(entry, () -> used(entry));
  }

  /** The size of all that is below a path, which may be changing. */
  public static long sizeOf(Path path) {
    try {
      return Files.isDirectory(path, NOFOLLOW_LINKS)
          ? Folders.list(path).stream().mapToLong(BoundedFolder::sizeOf).sum()
          : Files.size(path);
    } catch (IOException e) {
      return 0;
    }
  }

  private synchronized void used(Path entry) {
    try {

      if (touch(entry)) {
        long before = total;
        record(entry, sizeOf(entry));
        addedSinceListing += total - before;
      }
      leasesUntilListing--;
      if (!listed || (leasesUntilListing <= 0 && addedSinceListing > maxBytes / 64)) {
        list();
      }
      for (var all = sizes.entrySet().iterator(); total > maxBytes && all.hasNext(); ) {
        Map.Entry<Path, Long> oldest = all.next();
        if (EntryLease.removeIfIdle(oldest.getKey())) {
          total -= oldest.getValue();
          all.remove();
        }
      }
    } catch (IOException e) {
      // The source has been read, and must not fail because the cache could not be tidied.
      LoggerFactory.getLogger(BoundedFolder.class).warn("{} was not trimmed", folder, e);
    }
  }

  /** Lists the folder again, and measures only the entries that this object has not seen before. */
  private void list() throws IOException {
    Map<Path, Long> known = new HashMap<>(sizes);
    sizes.clear();
    total = 0;
    addedSinceListing = 0;
    List<Path> names = Folders.list(folder.toRealPath());
    leasesUntilListing = names.size() / NAMES_LISTED_PER_LEASE;
    listed = true;
    names.stream()
        .filter(path -> !EntryLease.isLockFile(path) && Files.isDirectory(path))
        .map(path -> Map.entry(path, lastUse(path)))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .forEach(path -> record(path, known.computeIfAbsent(path, BoundedFolder::sizeOf)));
  }

  /**
   * Marks an entry as used now, and returns false if it is gone. File.setLastModified is too coarse
   * to keep the order.
   */
  private static boolean touch(Path entry) {
    try {
      Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Another process may have removed the entry. */
  private static FileTime lastUse(Path entry) {
    try {
      return Files.getLastModifiedTime(entry);
    } catch (IOException e) {
      return FileTime.fromMillis(0);
    }
  }

  private void record(Path entry, long size) {
    total += size - requireNonNullElse(sizes.remove(entry), 0L);
    sizes.put(entry, size);
  }
}
