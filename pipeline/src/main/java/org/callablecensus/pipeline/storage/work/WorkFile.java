package org.callablecensus.pipeline.storage.work;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that is being written for the work area. It grows on this machine's disk and is published
 * by {@link #commit}, because each open writer of an object store costs a large buffer. Closing it
 * without a commit discards it.
 */
public final class WorkFile implements Closeable {
  private final WorkArea work;
  private final String name;
  private final Path draft;
  private final OutputStream out;
  private long size;

  WorkFile(WorkArea work, String name, Path draft) throws IOException {
    this.work = work;
    this.name = name;
    this.draft = draft;
    this.out = new BufferedOutputStream(new NamingOutputStream(draft), 64 << 10);
  }

  public String name() {
    return name;
  }

  /** For a library that writes to a stream in place of {@link #append}. */
  public OutputStream stream() {
    return out;
  }

  /** Returns where the bytes will be once the file is committed. */
  public synchronized Extent append(byte[] bytes) throws IOException {
    out.write(bytes);
    size += bytes.length;
    return new Extent(name, size - bytes.length, bytes.length);
  }

  public void commit() throws IOException {
    out.close();
    work.publish(draft, name);
  }

  @Override
  public void close() throws IOException {
    try (out) {
      Files.deleteIfExists(draft);
    }
  }
}
