package org.callablecensus.pipeline.storage.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;

/**
 * Java's serialization, extended to paths. It is slow, so use it for small handles and never for
 * rows or files.
 */
public final class Serialization {
  /** Our handles, and the plain values and lists that they are made of. */
  private static final ObjectInputFilter ALLOWED =
      ObjectInputFilter.Config.createFilter(
          "org.callablecensus.**;java.lang.Object;java.lang.String;java.lang.Enum;java.lang.Number;"
              + "java.lang.Boolean;java.lang.Integer;java.lang.Long;java.net.URI;java.time.*;"
              + "java.util.ArrayList;java.util.CollSer;java.util.ImmutableCollections$*;!*");

  private static final int MAX_DEPTH = 20;
  private static final int MIN_CAPACITY = 16;

  private Serialization() {}

  public static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new WithPaths(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  public static <T> T read(byte[] bytes, Class<T> type) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(found -> check(found, bytes.length));
      return type.cast(in.readObject());
    } catch (ClassNotFoundException | ClassCastException | InvalidClassException e) {
      throw new IOException("a file in the work area holds objects that this run did not write");
    }
  }

  /** Others may be able to write to a shared work area, and reading an object can run its code. */
  private static Status check(ObjectInputFilter.FilterInfo found, int streamLength) {
    if (found.depth() > MAX_DEPTH || found.arrayLength() > Math.max(MIN_CAPACITY, streamLength)) {
      return Status.REJECTED;
    }
    // The filter also sees the path that a PathName resolves to.
    boolean isPath =
        found.serialClass() != null && Path.class.isAssignableFrom(found.serialClass());
    return isPath ? Status.ALLOWED : ALLOWED.checkInput(found);
  }

  private static final class WithPaths extends ObjectOutputStream {
    WithPaths(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) {
      return value instanceof Path path ? new PathName(path.toUri()) : value;
    }
  }

  /** A path as a URI. A URI is ASCII, so a worker can read it in any locale. */
  private record PathName(URI uri) implements Serializable {
    private Object readResolve() {
      return Path.of(uri);
    }
  }
}
