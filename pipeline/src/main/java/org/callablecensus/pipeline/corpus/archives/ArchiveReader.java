package org.callablecensus.pipeline.corpus.archives;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.ContentOpener;
import org.callablecensus.pipeline.corpus.files.GitAttributes;
import org.callablecensus.pipeline.corpus.files.PythonFiles;
import org.callablecensus.pipeline.corpus.files.SkippedFolders;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads an archive in two passes. The first checks the limits and learns the layout and the
 * metadata, which a tar file may keep for last; the second reads the files.
 */
public final class ArchiveReader {
  /**
   * What an archive holds.
   *
   * @param newest the time of its newest file, if any has a real one
   */
  public record Unpacked(List<SourceFile> files, PackageMetadata own, @Nullable Instant newest) {}

  private final ArchiveFile archive;
  private final ReadRequest request;
  private final Map<String, ArchiveFile.Entry> entries = new TreeMap<>();
  private final Map<String, PackageMetadata> metadata = new HashMap<>();
  private final Set<String> scripts = new HashSet<>();
  private final GitAttributes.Builder attributes = new GitAttributes.Builder();
  private @Nullable Instant newest;

  private ArchiveReader(Path file, ReadRequest request) {
    this.archive = ArchiveFile.at(file);
    this.request = request;
  }

  /**
   * Reads an archive that the user named. Without a date of the user's, its newest file dates it.
   */
  public static Listing read(Path file, ReadRequest request) throws IOException {
    Source source = request.source();
    String sha256 = Hashes.sha256(file);
    source.pin().check(sha256);
    Unpacked archive = unpack(file, request);
    LocalDate date = source.date();
    boolean guess = date == null && archive.newest == null;
    if (date == null) {
      date =
          Days.of(requireNonNullElse(archive.newest, Files.getLastModifiedTime(file).toInstant()));
    }
    if (guess) {
      request.warn(
          "it does not say when it was released, so it gets the date of the file, "
              + date
              + "; a manifest can give the right date, and so can a pypi: source");
    }
    String name =
        requireNonNullElse(
            source.isNamedByPackage() ? archive.own.name() : null, source.repository());
    Snapshot snapshot = request.snapshot(date, archive.own.version(), archive.newest, null, guess);
    ReadFrom kind = ReadFrom.archive(Folders.name(file), archive.own.version() != null);
    return new Listing(snapshot.as(name, date).from(kind, sha256), archive.files);
  }

  public static Unpacked unpack(Path file, ReadRequest request) throws IOException {
    ArchiveReader reader = new ArchiveReader(file, request);
    try {
      reader.archive.scan(reader::survey);
      ArchiveLayout layout = new ArchiveLayout(Folders.name(file), reader.entries.keySet());
      PackageMetadata own = PackageMetadata.own(reader.metadata, Folders.name(file), layout.top);
      return new Unpacked(reader.files(layout), own, reader.newest);
    } catch (IOException e) {
      throw new IOException("the archive cannot be read: " + Causes.reason(e), e);
    }
  }

  private void survey(ArchiveFile.Entry entry, ContentOpener content) throws IOException {
    String path = entry.path();
    if (isMacOsMetadata(path)) {
      return;
    }
    entries.put(path, entry);
    if (PackageMetadata.isMetadata(path)) {
      metadata.put(path, PackageMetadata.read(content));
    } else if (GitAttributes.isAt(path)) {
      attributes.add(path, entry.size(), content);
    } else if (PythonFiles.lacksExtension(path) && PythonFiles.isScript(content)) {
      scripts.add(path);
    }
    if (BuildTimestamps.isReal(entry.modified())
        && (newest == null || entry.modified().isAfter(newest))) {
      newest = entry.modified();
    }
  }

  private List<SourceFile> files(ArchiveLayout layout) throws IOException {
    Predicate<String> kept =
        SkippedFolders.outside(entries.keySet().stream().map(layout::pathOf).toList());
    // For each path, the entry that has its content.
    Map<String, String> holders = new HashMap<>();
    for (ArchiveFile.Entry entry : entries.values()) {
      String path = layout.pathOf(entry.path());
      String holder = requireNonNullElse(entry.sameAs(), entry.path());
      if (request.filter().accepts(path)
          && kept.test(path)
          && (!PythonFiles.lacksExtension(path) || scripts.contains(holder))) {
        holders.put(path, holder);
      }
    }
    Set<String> wanted = new HashSet<>(holders.values());
    Map<String, Content> contents = new HashMap<>();
    archive.scan(
        (entry, content) -> {
          String path = entry.path();
          if (entry.sameAs() == null && wanted.contains(path)) {
            contents.put(path, request.add(path, null, entry.size(), content));
          }
        });
    GitAttributes marks = attributes.build(layout.top);
    Content dangling = Content.unreadable("it is a link to a file that is not in the archive");
    List<SourceFile> files = new ArrayList<>();
    holders.forEach(
        (path, holder) ->
            files.add(marks.mark(layout.top, path, contents.getOrDefault(holder, dangling))));
    return files;
  }

  /** Archives made on macOS carry the attributes of x.py in a binary file ._x.py. */
  private static boolean isMacOsMetadata(String path) {
    return path.startsWith("._") || path.contains("/._") || path.startsWith("__MACOSX/");
  }
}
