package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.io.fs.ResolveOptions.StandardResolveOptions;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.util.MimeTypes;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Threads;

/**
 * A folder in an object store, reached through Beam's {@link FileSystems}. The stores' clients
 * throw unchecked exceptions of their own, which become an {@link IOException} here.
 */
record RemoteFolder(String location) {
  /** Each open writer holds a buffer, of up to 64 MiB unless an option says less. */
  private static final Semaphore UPLOADS = new Semaphore(2);

  private static final int DOWNLOAD_ATTEMPTS = 4;
  private static final long FIRST_PAUSE_MILLIS = 250;

  /** Reads what it needs of a file. It is called again with a new stream if that one breaks off. */
  interface Receiver<T> {
    T receive(InputStream in) throws IOException;
  }

  void upload(Path source, String name) throws IOException {
    ResourceId target = file(name);
    UPLOADS.acquireUninterruptibly();
    try (OutputStream out =
        Channels.newOutputStream(FileSystems.create(target, MimeTypes.BINARY))) {
      Files.copy(source, out);
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    } finally {
      UPLOADS.release();
    }
  }

  /** The store's client repeats a request that fails, but not an answer that breaks off. */
  <T> T download(String name, long offset, Receiver<T> receiver) throws IOException {
    for (int attempt = 1; ; attempt++) {
      InputStream in = open(name, offset);
      try (in) {
        return receiver.receive(in);
      } catch (FileSystemException onThisMachine) {
        throw onThisMachine;
      } catch (IOException | RuntimeException e) {
        if (attempt == DOWNLOAD_ATTEMPTS) {
          throw failure(e);
        }
      }
      pause(FIRST_PAUSE_MILLIS << (attempt - 1));
    }
  }

  private static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  private InputStream open(String name, long offset) throws IOException {
    ResourceId source = file(name);
    try {
      ReadableByteChannel channel = FileSystems.open(source);
      InputStream in = Channels.newInputStream(channel);
      if (channel instanceof SeekableByteChannel seekable && offset > 0) {
        seekable.position(offset);
      } else {
        in.skipNBytes(offset);
      }
      return in;
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  void delete() throws IOException {
    String all = file("*").toString();
    try {
      List<MatchResult.Metadata> files =
          FileSystems.match(all, EmptyMatchTreatment.ALLOW).metadata();
      FileSystems.delete(files.stream().map(MatchResult.Metadata::resourceId).toList());
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  private ResourceId file(String name) {
    try {
      return FileSystems.matchNewResource(location, true)
          .resolve(name, StandardResolveOptions.RESOLVE_FILE);
    } catch (IllegalArgumentException e) {
      throw CensusException.usage("--work cannot be used: " + Causes.reason(e) + ".");
    }
  }

  /** Messages show the innermost cause, so the client's exception goes beside this one. */
  private IOException failure(Exception thrown) {
    String folder = location.substring(0, location.lastIndexOf('/'));
    IOException failure = new FileSystemException(folder, null, reason(Causes.root(thrown)));
    failure.addSuppressed(thrown);
    return failure;
  }

  /** The AWS SDK lists every place in which it has looked, which takes over a thousand letters. */
  private static String reason(Throwable thrown) {
    String reason = Causes.reason(thrown);
    if (reason.startsWith("Unable to load credentials")) {
      return "no AWS credentials were found; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or set"
          + " AWS_PROFILE, and for single sign-on run aws sso login";
    } else if (reason.startsWith("Unable to load region")) {
      return "no AWS region was found; set AWS_REGION";
    }
    return reason;
  }
}
