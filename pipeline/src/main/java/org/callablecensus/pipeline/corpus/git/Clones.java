package org.callablecensus.pipeline.corpus.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.NetRCCredentialsProvider;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.TrackingRefUpdate;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;
import org.jspecify.annotations.Nullable;

/** Bare clones in the cache folder. A clone never stores its URL, and so no credentials. */
public final class Clones {
  private static final int TIMEOUT_SECONDS = 120;

  private final Path folder;
  private final Map<String, Clone> clones = new ConcurrentHashMap<>();

  public Clones(Path folder) {
    this.folder = folder;
  }

  /** The clone of a URL, brought up to date once in a run unless it has the commit {@code rev}. */
  public Path get(GitUrl url, @Nullable String rev) throws IOException {
    String name = UUID.nameUUIDFromBytes(url.toString().getBytes(UTF_8)).toString();
    Clone clone = clones.computeIfAbsent(name, Clone::new);
    try {
      clone.update(url, rev);
    } catch (IOException e) {
      String reason = Causes.describe(Causes.root(e)).replace(url + ": ", "");
      throw new IOException(url + " cannot be cloned: " + reason);
    }
    return clone.path;
  }

  private final class Clone {
    private final Path path;
    private final Path lock;
    private boolean current;

    Clone(String name) {
      path = folder.resolve(name + ".git");
      lock = folder.resolve(name + ".lock");
    }

    synchronized void update(GitUrl url, @Nullable String rev) throws IOException {
      if (current) {
        return;
      }
      Files.createDirectories(folder);
      try (FileChannel guard = FileChannel.open(lock, CREATE, WRITE)) {
        guard.lock();
        prepare();
        try (Repository repository = Repositories.open(path, true)) {
          boolean pinned = rev != null && ObjectId.isId(rev);
          if (!pinned || !repository.getObjectDatabase().has(ObjectId.fromString(rev))) {
            fetch(repository, url);
            current = true;
          }
        }
      }
    }

    /** Creates the clone, or clears away what a killed run left in it. */
    private void prepare() throws IOException {
      if (!Files.exists(path.resolve("config"))) {
        Folders.delete(path);
        Repositories.createBare(path);
      }
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.toList()) {
          if (Folders.name(file).matches(".*\\.(lock|keep)|incoming_.*")) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static void fetch(Repository repository, GitUrl url) throws IOException {
    // JGit would go on collecting garbage in the background after the run has ended.
    repository.getConfig().setInt("gc", null, "auto", 0);
    repository.getConfig().setInt("gc", null, "autoPackLimit", 0);
    try (Transport transport = connect(repository, url)) {
      transport.setTimeout(TIMEOUT_SECONDS);
      transport.setRemoveDeletedRefs(true);
      FetchResult result =
          transport.fetch(
              NullProgressMonitor.INSTANCE,
              List.of(
                  new RefSpec("+refs/heads/*:refs/heads/*"),
                  new RefSpec("+refs/tags/*:refs/tags/*")),
              Constants.HEAD);
      for (TrackingRefUpdate update : result.getTrackingRefUpdates()) {
        check(update.getResult(), update.getLocalName());
      }
      Ref head = result.getAdvertisedRef(Constants.HEAD);
      if (head != null) {
        RefUpdate update = repository.updateRef(Constants.HEAD, true);
        update.setNewObjectId(head.getObjectId());
        check(update.forceUpdate(), Constants.HEAD);
      }
    }
  }

  private static void check(RefUpdate.Result result, String ref) throws IOException {
    switch (result) {
      case NEW, FORCED, FAST_FORWARD, NO_CHANGE -> {}
      default -> throw new IOException(ref + " was not updated (" + result + ")");
    }
  }

  /** Hands JGit the credentials apart from the URL, which it quotes in its messages and logs. */
  private static Transport connect(Repository repository, GitUrl url) throws IOException {
    URIish given;
    URIish clean;
    try {
      given = new URIish(url.secret());
      clean = new URIish(url.toString());
    } catch (URISyntaxException e) {
      throw new IOException("it is not a valid URL");
    }
    if (!Objects.equals(given.getHost(), clean.getHost())
        || !Objects.equals(given.getRawPath(), clean.getRawPath())) {
      throw new IOException("it has a query, or credentials with a / or @ that is not %-escaped");
    }
    if (Stream.of(given.getUser(), given.getHost())
        .anyMatch(part -> part != null && part.startsWith("-"))) {
      throw new IOException("ssh would take its user or host for an option");
    }
    if (!String.valueOf(clean.getScheme()).startsWith("http")) {
      return Transport.open(repository, clean.setUser(given.getUser()));
    }
    Transport transport = Transport.open(repository, clean);
    transport.setCredentialsProvider(
        given.getUser() == null
            ? new NetRCCredentialsProvider()
            : new UsernamePasswordCredentialsProvider(
                given.getUser(), Objects.requireNonNullElse(given.getPass(), "")));
    return transport;
  }
}
