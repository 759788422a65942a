package org.callablecensus.pipeline.storage.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;

/** Java's serialization, which here takes paths too. It is for handles, and never for bulk. */
public final class Serialization {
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
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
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

  /** A URI is ASCII, which a worker can take whatever its locale. */
  private record PathName(URI uri) implements Serializable {
    private Object readResolve() {
      return Path.of(uri);
    }
  }
}
