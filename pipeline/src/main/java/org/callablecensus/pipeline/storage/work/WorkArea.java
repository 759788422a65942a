package org.callablecensus.pipeline.storage.work;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.callablecensus.pipeline.Folders;

/**
 * The folder in which the driver and the workers of one run pass files to each other. It has no
 * subfolders. A file appears in it whole or not at all. No file is ever replaced, except a pack
 * that is parsed again, and that gets the same slots.
 *
 * @param location an absolute path, or a URL of a file system that Beam knows
 */
public record WorkArea(String location) implements Serializable {
  /** A new area inside a folder, which is a path or a URL. Nothing is created yet. */
  public static WorkArea inside(String folder) {
    String name = "census-work-" + UUID.randomUUID();
    String path = folder.replaceFirst("^file://", "");
    return new WorkArea(
        path.contains("://")
            ? path.replaceFirst("/*$", "/") + name
            : Path.of(path).toAbsolutePath().resolve(name).toString());
  }

  /** A name that no other attempt at any work has. */
  public static String uniqueName(String kind) {
    return kind + "-" + UUID.randomUUID();
  }

  /**
   * Makes the folder. Only the driver calls this, so a worker that is still busy after an error or
   * Ctrl-C cannot bring a deleted folder back.
   */
  public void prepare() throws IOException {
    if (isLocal()) {
      Files.createDirectories(Path.of(location));
    }
  }

  /** Starts a file, which appears when it is committed. */
  public WorkFile create(String name) throws IOException {
    Path draft =
        isLocal()
            ? Path.of(location, uniqueName(name) + ".part")
            : Files.createTempFile("census-", ".part");
    return new WorkFile(this, name, draft);
  }

  public void write(String name, byte[] content) throws IOException {
    try (WorkFile file = create(name)) {
      file.append(content);
      file.commit();
    }
  }

  public byte[] read(String name) throws IOException {
    if (isLocal()) {
      return Files.readAllBytes(Path.of(location, name));
    }
    return remote().download(name, 0, InputStream::readAllBytes);
  }

  public byte[] read(Extent extent) throws IOException {
    RemoteFolder.Receiver<byte[]> receiver =
        in -> {
          byte[] bytes = new byte[extent.length()];
          new DataInputStream(in).readFully(bytes);
          return bytes;
        };
    if (!isLocal()) {
      return remote().download(extent.file(), extent.offset(), receiver);
    }
    try (SeekableByteChannel file = Files.newByteChannel(Path.of(location, extent.file()))) {
      return receiver.receive(Channels.newInputStream(file.position(extent.offset())));
    }
  }

  /**
   * Maps a whole file into memory, outside the heap. A file in an object store is first copied to
   * this machine's disk.
   */
  ByteBuffer map(String name) throws IOException {
    if (isLocal()) {
      return map(Path.of(location, name));
    }
    Path copy = Files.createTempFile("census-", ".pack");
    try {
      take(name, copy);
      return map(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static ByteBuffer map(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  /**
   * Moves or downloads a file to this machine's disk. Afterwards the work area may no longer have
   * it.
   */
  public void take(String name, Path target) throws IOException {
    if (!isLocal()) {
      remote().download(name, 0, in -> copy(in, target));
      return;
    }
    try {
      Files.move(Path.of(location, name), target);
    } catch (FileSystemException e) {
      // A move between disks is a copy, and it is the target's disk that may be full.
      throw Files.exists(Path.of(location, name)) ? NamingOutputStream.failure(target, e) : e;
    }
  }

  private static long copy(InputStream in, Path target) throws IOException {
    try (OutputStream out = new NamingOutputStream(target)) {
      return in.transferTo(out);
    }
  }

  /** Whether a path or URL that an exception names is this area, or lies in it or above it. */
  public boolean concerns(String file) {
    return file.startsWith(location) || location.startsWith(file + "/");
  }

  /** Deletes the folder with all that is in it. */
  public void delete() throws IOException {
    if (!isLocal()) {
      remote().delete();
    } else if (Files.exists(Path.of(location))) {
      // Under another name, no worker that is still busy can add to it.
      Folders.delete(Files.move(Path.of(location), Path.of(location + ".deleted"), ATOMIC_MOVE));
    }
  }

  /** Whether it is a path, which needs none of Beam's file systems. */
  public boolean isLocal() {
    return location.startsWith("/");
  }

  void publish(Path finished, String name) throws IOException {
    if (isLocal()) {
      Files.move(finished, Path.of(location, name), ATOMIC_MOVE);
    } else {
      remote().upload(finished, name);
    }
  }

  private RemoteFolder remote() {
    return new RemoteFolder(location);
  }
}
