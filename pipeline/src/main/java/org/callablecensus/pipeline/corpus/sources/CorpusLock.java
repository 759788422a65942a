package org.callablecensus.pipeline.corpus.sources;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Writes a result's corpus.lock.toml: a manifest with one entry for each snapshot, which pins it by
 * its commit or its hash. A run of the lock gives the same rows after the sources have moved on.
 */
public final class CorpusLock {
  public static final String NAME = "corpus.lock.toml";

  private CorpusLock() {}

  /**
   * Writes the lock into a result folder.
   *
   * @param entries the text of {@link #entry} for each snapshot, in UTF-8
   */
  public static void writeInto(
      Path folder, @Nullable String description, List<Failure> failures, InputStream entries)
      throws IOException {
    ManifestWriter head =
        new ManifestWriter()
            .comment(
                "This manifest pins every snapshot of the result beside it. To count them again:")
            .comment("")
            .comment("    census run " + NAME + " --out again")
            .comment("")
            .comment("Add any --proposal or --max-file-size that the command in run.json has.");
    if (!failures.isEmpty()) {
      head.comment("")
          .comment("The run could not read all that it was asked for of these, and left that out:");
      failures.stream()
          .map(Failure::repository)
          .distinct()
          .forEach(name -> head.comment("    " + name));
    }
    if (description != null) {
      head.blankLine().put("description", description);
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve(NAME))) {
      out.write(head.toString().getBytes(StandardCharsets.UTF_8));
      entries.transferTo(out);
    }
  }

  /** The entry that reads exactly this snapshot of a source again. It holds no password. */
  public static String entry(Source source, Snapshot snapshot) {
    ManifestWriter entry = new ManifestWriter().repository().put("name", snapshot.repository());
    Location location = source.location();
    if (location instanceof Location.Indexed indexed) {
      entry.put("url", "pypi:" + indexed.name() + "==" + snapshot.revision());
      entry.put("index", indexed.index().isChosen() ? indexed.index().urls().get(0) : null);
    } else if (location instanceof Location.Remote remote) {
      entry.put("url", remote.url().address());
    } else {
      entry.put("path", absolute(((Location.Local) location).path())).put("url", snapshot.url());
    }
    if (snapshot.readFrom() == ReadFrom.GIT) {
      entry.put("rev", snapshot.revision());
    } else if (snapshot.readFrom() == ReadFrom.FOLDER) {
      entry.comment(
          "A local folder or file cannot be pinned: a run counts what is on disk at the time.");
      entry.put("pinned", false);
    }
    entry.put("sha256", snapshot.sha256()).put("date", snapshot.asOf());
    if (snapshot.dateIsGuess()) {
      entry.put("date_is_guess", true);
    }
    return entry
        .put("label", snapshot.label())
        .put("include", source.filter().include())
        .put("exclude", source.filter().exclude())
        .toString();
  }

  /** A path that holds wherever the lock is moved to, and does not give away the user's name. */
  private static String absolute(Path path) {
    Path whole = withoutDots(path.toAbsolutePath());
    Path home = Path.of(System.getProperty("user.home"));
    return whole.startsWith(home) && home.getNameCount() > 0
        ? "~/" + home.relativize(whole)
        : whole.toString();
  }

  /** After a symbolic link, ".." does not lead back to where the link is, and has to stay. */
  private static Path withoutDots(Path path) {
    try {
      return Files.isSameFile(path, path.normalize()) ? path.normalize() : path;
    } catch (IOException e) {
      return path;
    }
  }
}
