package org.callablecensus.pipeline.storage.result;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.Product;

/**
 * Replaces the result in a folder. The new one is built in {@code .staging-ID} and counts from the
 * moment that this is renamed to {@code .incoming}, where readers look first; then its entries move
 * into place one by one. So whenever a run dies, readers see the whole old result or the whole new.
 * Reports are added afterwards, and the old ones go first, so none stands beside other tables.
 */
public final class OutputFolder implements Closeable {
  private static final String STAGING = ".staging-";
  private static final String INCOMING = ".incoming";
  private static final List<String> REPORTS = List.of("report.md", "index.html");

  /** A folder that has only these entries counts as empty. */
  private static final List<String> HARMLESS = List.of(FolderLock.NAME, ".DS_Store", "lost+found");

  private final Path folder;
  private final boolean created;
  private final FolderLock lock;
  private final Path staging;
  private boolean closed;
  private boolean lacksReports;

  private OutputFolder(Path folder, boolean created, FolderLock lock) {
    this.folder = folder;
    this.created = created;
    this.lock = lock;
    this.staging = folder.toAbsolutePath().resolve(STAGING + UUID.randomUUID());
  }

  /** Takes a folder that is new, empty or a result, and clears up after any run that died in it. */
  public static OutputFolder claim(Path folder) throws IOException {
    boolean existed = Files.exists(folder);
    if (existed) {
      checkReplaceable(folder);
    } else {
      Files.createDirectories(folder);
    }
    FolderLock lock = FolderLock.tryAcquire(folder);
    if (lock == null) {
      throw CensusException.failure("another run is writing into " + folder + ".", null);
    }
    OutputFolder output = new OutputFolder(folder, !existed, lock);
    try {
      output.roll();
      output.deleteStaging();
      Files.createDirectory(output.staging);
    } catch (IOException e) {
      output.close();
      throw e;
    }
    return output;
  }

  /** Where to build the new result. */
  public Path staging() {
    return staging;
  }

  /** Makes what is in {@link #staging} the folder's result. */
  public void commit() throws IOException {
    syncAll(staging);
    replaceTables();
  }

  private synchronized void replaceTables() throws IOException {
    checkOpen();
    for (String report : REPORTS) {
      // A folder of that name is the user's, and will stop the report alone.
      if (!Files.isDirectory(folder.resolve(report), NOFOLLOW_LINKS)) {
        Files.deleteIfExists(folder.resolve(report));
      }
    }
    Files.move(staging, folder.resolve(INCOMING), ATOMIC_MOVE);
    lacksReports = true;
    sync(folder);
    roll();
  }

  /** Writes files into a folder. */
  public interface Writer {
    void writeInto(Path folder) throws IOException;
  }

  /** Adds files to the committed result. None of them is ever seen half written. */
  public void addReports(Writer reports) throws IOException {
    synchronized (this) {
      checkOpen();
      Files.createDirectory(staging);
    }
    reports.writeInto(staging);
    syncAll(staging);
    synchronized (this) {
      checkOpen();
      for (Path report : Folders.list(staging)) {
        Files.move(report, folder.resolve(Folders.name(report)), ATOMIC_MOVE);
      }
      lacksReports = false;
    }
  }

  /** Whether new tables are committed, and no reports beside them. */
  public synchronized boolean lacksReports() {
    return lacksReports;
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("the run was interrupted");
    }
  }

  /** Discards what was not committed. A shutdown hook may call this, and waits only for renames. */
  @Override
  public synchronized void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (lock) {
      deleteStaging();
    }
    if (created && Folders.list(folder).isEmpty()) {
      Files.delete(folder);
    }
  }

  private void roll() throws IOException {
    Path incoming = folder.resolve(INCOMING);
    if (!Files.exists(incoming)) {
      return;
    }
    for (Path entry : Folders.list(incoming)) {
      Path target = folder.resolve(Folders.name(entry));
      if (Files.isDirectory(entry) || Files.isDirectory(target, NOFOLLOW_LINKS)) {
        Folders.delete(target);
      }
      Files.move(entry, target, ATOMIC_MOVE);
    }
    Files.delete(incoming);
  }

  private void deleteStaging() throws IOException {
    for (Path entry : Folders.list(folder)) {
      if (Folders.name(entry).startsWith(STAGING)) {
        // Under another name, no thread that is still busy can add to it.
        Folders.delete(Files.move(entry, folder.resolve(STAGING + UUID.randomUUID()), ATOMIC_MOVE));
      }
    }
  }

  private static void checkReplaceable(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw CensusException.usage(folder + " is not a folder; give --out a new or empty one.");
    }
    int version = RunRecord.formatVersion(folder.resolve(INCOMING));
    version = version > 0 ? version : RunRecord.formatVersion(folder);
    if (version > Product.FORMAT_VERSION) {
      throw CensusException.usage(
          "%s holds a result in format version %s, from a newer census; give --out another folder."
              .formatted(folder, version));
    }
    List<String> foreign =
        Folders.list(folder).stream()
            .map(Folders::name)
            .filter(name -> !name.startsWith(STAGING) && !HARMLESS.contains(name))
            .toList();
    if (version == 0 && !foreign.isEmpty()) {
      throw CensusException.usage(
          "%s holds %s and is not a census result; give --out a new or empty folder."
              .formatted(folder, foreign.get(0)));
    }
  }

  /** Forces the files to disk. Otherwise a power cut could keep the rename and lose the files. */
  private static void syncAll(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      for (Path entry : Folders.list(path)) {
        syncAll(entry);
      }
    }
    sync(path);
  }

  private static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    } catch (IOException e) {
      if (!Files.isDirectory(path)) { // Some file systems cannot sync a folder.
        throw e;
      }
    }
  }
}
