package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.io.fs.ResolveOptions.StandardResolveOptions;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.util.MimeTypes;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Folders;

/**
 * A flat folder of one run's own, reached through Beam's {@link FileSystems}.
 *
 * @param location an absolute path, or a URL of a file system that Beam knows
 */
public record WorkArea(String location) implements Serializable {
  private static final Gson JSON = new Gson();

  /** Local workers outlive an error or Ctrl-C by a moment, and must not bring the folder back. */
  private static final Set<String> DELETED = new HashSet<>();

  public DataOutputStream create(String name) throws IOException {
    synchronized (DELETED) {
      if (DELETED.contains(location)) {
        throw new IOException("the run has ended");
      }
      OutputStream out = Channels.newOutputStream(FileSystems.create(file(name), MimeTypes.BINARY));
      return new DataOutputStream(new BufferedOutputStream(out, 64 << 10));
    }
  }

  /** Opens a file. Where the file system can seek, skipping in the stream reads nothing. */
  public DataInputStream open(String name) throws IOException {
    return new DataInputStream(
        new BufferedInputStream(Channels.newInputStream(FileSystems.open(file(name)))));
  }

  /** Moves a file out to the driver's own disk. */
  public void take(String name, Path target) throws IOException {
    if (isLocal()) {
      Files.move(Path.of(location, name), target);
    } else {
      try (InputStream in = open(name)) {
        Files.copy(in, target);
      }
    }
  }

  /** Deletes the folder with all that is in it. */
  public void delete() throws IOException {
    synchronized (DELETED) {
      if (!DELETED.add(location)) {
        return;
      }
    }
    if (isLocal()) {
      Folders.delete(Path.of(location));
    } else {
      List<MatchResult.Metadata> files =
          FileSystems.match(file("*").toString(), EmptyMatchTreatment.ALLOW).metadata();
      FileSystems.delete(files.stream().map(MatchResult.Metadata::resourceId).toList());
    }
  }

  void writeJson(String name, Object value) throws IOException {
    try (OutputStream out = create(name)) {
      out.write(JSON.toJson(value).getBytes(UTF_8));
    }
  }

  <T> T readJson(String name, Class<T> type) throws IOException {
    try (InputStream in = open(name)) {
      T value = JSON.fromJson(new String(in.readAllBytes(), UTF_8), type);
      if (value == null) {
        throw new EOFException(file(name) + " is empty");
      }
      return value;
    } catch (JsonParseException e) {
      throw new IOException(file(name) + " is damaged", e);
    }
  }

  /** Beam takes the brackets and stars in a local path for a pattern wherever it matches one. */
  private boolean isLocal() {
    return location.startsWith("/");
  }

  private ResourceId file(String name) {
    try {
      return FileSystems.matchNewResource(location, true)
          .resolve(name, StandardResolveOptions.RESOLVE_FILE);
    } catch (IllegalArgumentException e) {
      throw CensusException.usage("--work cannot be used: " + Causes.reason(e) + ".");
    }
  }
}
