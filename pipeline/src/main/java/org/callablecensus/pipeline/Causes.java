package org.callablecensus.pipeline;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.stream.Stream;

/** Puts exceptions into words, since many of Java's carry only a path or nothing at all. */
public final class Causes {
  private Causes() {}

  /** The exception and its causes, outermost first. */
  public static Stream<Throwable> chain(Throwable thrown) {
    return Stream.iterate(thrown, cause -> cause != null, Throwable::getCause).limit(64);
  }

  /** The innermost cause. */
  public static Throwable root(Throwable thrown) {
    return chain(thrown).reduce(thrown, (outer, inner) -> inner);
  }

  /** Throws what another thread has thrown. Callers write {@code throw rethrow(thrown)}. */
  public static IOException rethrow(Throwable thrown) throws IOException {
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    throw thrown instanceof IOException checked ? checked : new IOException(thrown);
  }

  /** As {@link #reason}, after the file that it concerns. */
  public static String describe(Throwable thrown) {
    return thrown instanceof FileSystemException e && e.getFile() != null
        ? e.getFile() + ": " + reason(e)
        : reason(thrown);
  }

  /** What went wrong, in one line with no full stop. */
  public static String reason(Throwable thrown) {
    String message = thrown instanceof FileSystemException e ? e.getReason() : thrown.getMessage();
    if (thrown instanceof UnknownHostException) {
      return "unknown host";
    } else if (message != null && !message.isBlank()) {
      return message.strip().lines().findFirst().orElseThrow().replaceFirst("\\.$", "");
    } else if (thrown instanceof AccessDeniedException) {
      return "permission denied";
    } else if (thrown instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (thrown instanceof NotDirectoryException
        || thrown instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    } else if (thrown instanceof EOFException) {
      return "it ends too early";
    }
    return thrown.getClass().getSimpleName();
  }
}
