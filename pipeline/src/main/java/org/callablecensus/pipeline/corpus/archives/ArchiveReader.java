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
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.Skipped;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.jspecify.annotations.Nullable;

/**
 * Makes a snapshot of an archive in two passes. The first checks the limits and learns the layout
 * and the metadata, which a tar file may keep for last; the second reads the files.
 */
public final class ArchiveReader {
  private final Path file;
  private final Archive archive;
  private final Source source;
  private final Map<String, Archive.Entry> entries = new HashMap<>();
  private Release release = Release.UNKNOWN;
  private @Nullable Instant newest;

  private ArchiveReader(Path file, Source source) {
    this.file = file;
    this.archive = Archive.at(file);
    this.source = source;
  }

  public static Listing read(
      Path file, Source source, ContentStore store, Consumer<String> warnings) throws IOException {
    ArchiveReader reader = new ArchiveReader(file, source);
    try {
      reader.archive.scan(reader::survey);
      List<SourceFile> files = reader.files(store);
      return new Listing(reader.snapshot(warnings), files);
    } catch (IOException e) {
      throw new IOException("the archive cannot be read: " + Causes.reason(e), e);
    }
  }

  private void survey(Archive.Entry entry, ContentStore.Loader content) throws IOException {
    if (isFinderLitter(entry.path())) {
      return;
    }
    entries.put(entry.path(), entry);
    if (Release.isMetadata(entry) && release.name() == null) {
      release = Release.parse(content.load());
    }
    if (Release.isRealTime(entry.modified())
        && (newest == null || entry.modified().isAfter(newest))) {
      newest = entry.modified();
    }
  }

  private List<SourceFile> files(ContentStore store) throws IOException {
    int wrapper = wrapperLength();
    Predicate<String> kept =
        Skipped.outside(entries.keySet().stream().map(path -> path.substring(wrapper)).toList());
    Map<String, String> holders = new HashMap<>();
    for (Archive.Entry entry : entries.values()) {
      String path = entry.path().substring(wrapper);
      if (source.filter().accepts(path) && kept.test(path)) {
        holders.put(path, requireNonNullElse(entry.sameAs(), entry.path()));
      }
    }
    Set<String> wanted = new HashSet<>(holders.values());
    Map<String, Content> contents = new HashMap<>();
    archive.scan(
        (entry, content) -> {
          if (entry.sameAs() == null && wanted.contains(entry.path())) {
            contents.put(
                entry.path(), store.add(FileKind.of(entry.path()), null, entry.size(), content));
          }
        });
    List<SourceFile> files = new ArrayList<>();
    Content dangling = Content.unreadable("it is a link to a file that is not in the archive");
    holders.forEach(
        (path, holder) -> files.add(new SourceFile(path, contents.getOrDefault(holder, dangling))));
    return files;
  }

  /** The length of the one folder, such as name-1.0/, that holds everything and is no package. */
  private int wrapperLength() {
    String any = entries.keySet().stream().findAny().orElse("");
    String top = any.substring(0, any.indexOf('/') + 1);
    boolean wraps =
        entries.keySet().stream().allMatch(path -> path.startsWith(top))
            && (entries.containsKey(top + "PKG-INFO")
                || !(entries.containsKey(top + "__init__.py")
                    || entries.containsKey(top + "__init__.pyi")));
    return wraps ? top.length() : 0;
  }

  /** Archives made on macOS carry the attributes of x.py in a binary file ._x.py. */
  private static boolean isFinderLitter(String path) {
    return path.startsWith("._") || path.contains("/._") || path.startsWith("__MACOSX/");
  }

  private Snapshot snapshot(Consumer<String> warnings) throws IOException {
    LocalDate date = source.date();
    if (date == null) {
      date = Days.of(newest != null ? newest : Files.getLastModifiedTime(file).toInstant());
      if (newest == null) {
        warnings.accept(
            "it does not say when it was released, so it stands at the date of the file, "
                + date
                + "; a manifest can give the right date");
      }
    }
    String name = release.name();
    return new Snapshot(
        source.namesItself() && name != null ? name : source.repository(),
        date,
        release.version(),
        newest,
        null,
        source.label());
  }
}
