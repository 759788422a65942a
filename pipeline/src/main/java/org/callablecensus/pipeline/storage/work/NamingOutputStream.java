package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.ProxyOutputStream;
import org.callablecensus.pipeline.Causes;

/** Writes a file, and names it in any failure. Java's own report of a full disk names no place. */
final class NamingOutputStream extends ProxyOutputStream {
  private final Path file;

  NamingOutputStream(Path file) throws IOException {
    super(Files.newOutputStream(file));
    this.file = file;
  }

  @Override
  protected void handleIOException(IOException thrown) throws IOException {
    throw failure(file, thrown);
  }

  static FileSystemException failure(Path file, IOException thrown) {
    return new FileSystemException(file.toString(), null, Causes.reason(thrown));
  }
}
