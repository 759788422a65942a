package org.callablecensus.pipeline.corpus.folders;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.List;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.files.ContentOpener;
import org.callablecensus.pipeline.corpus.folders.FolderWalk.Found;
import org.callablecensus.pipeline.corpus.git.Checkout;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.jspecify.annotations.Nullable;

/** Makes a snapshot of the files on disk. */
public final class FolderReader {
  /** A larger file is not loaded before the store has said that it wants it. */
  private static final int MAX_COMPARED_BYTES = 32 << 20;

  private static final Content VANISHED = Content.unreadable("it vanished during the run");

  private final ReadRequest request;

  public FolderReader(ReadRequest request) {
    this.request = request;
  }

  /** Reads a folder, or a single file. */
  public Listing read(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return unversioned(files(path, null));
    }
    Found file = new Found(Folders.name(path), path);
    Content content = load(file, null);
    if (content instanceof Content.Refused refused && refused.status() == FileStatus.UNREADABLE) {
      throw new IOException(refused.message());
    }
    return unversioned(List.of(new SourceFile(file.path(), content)));
  }

  /** Reads the root of a git work tree, which counts as its HEAD while it is clean. */
  public Listing readWorkTree(Path root) throws IOException {
    String why = "its Python files differ from HEAD (--rev HEAD counts the commit)";
    List<SourceFile> files = null;
    boolean walked = false;
    try (Checkout checkout = new Checkout(root, request)) {
      walked = true;
      files = files(root, checkout);
      Snapshot head = checkout.headIfUnchanged(files);
      if (head != null) {
        return new Listing(head, files);
      }
    } catch (IOException e) {
      if (walked && files == null) {
        throw e; // The folder itself could not be read, so git is not to blame.
      }
      why = "its .git cannot be read (" + Causes.reason(e) + ")";
    }
    request.warn(why + ", so it is counted as it stands today, with no revision");
    return unversioned(files != null ? files : files(root, null));
  }

  private Listing unversioned(List<SourceFile> files) {
    LocalDate day = requireNonNullElse(request.source().date(), Days.today());
    return new Listing(
        request.snapshot(day, null, null, null, false).from(ReadFrom.FOLDER, null), files);
  }

  private List<SourceFile> files(Path folder, @Nullable Checkout checkout) throws IOException {
    Path root = folder.toRealPath();
    FolderWalk walk = new FolderWalk(root, request);
    if (checkout != null) {
      checkout.compareAttributes(walk.attributeFiles.stream().map(Found::path).toList());
    }
    FolderAttributes attributes = FolderAttributes.of(root, walk.attributeFiles, request);
    List<SourceFile> files =
        walk.pythonFiles.stream()
            .map(file -> attributes.mark(file.path(), load(file, checkout)))
            .toList();
    // A folder that is being deleted loses its files first, and still exists until they are gone.
    long gone = files.stream().filter(file -> file.content().equals(VANISHED)).count();
    if (2 * gone > files.size()) {
      throw new IOException("most of its files vanished while it was read");
    }
    return files;
  }

  private Content load(Found found, @Nullable Checkout checkout) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(found.file(), BasicFileAttributes.class);
      ContentOpener file = () -> Files.newInputStream(found.file());
      if (!attributes.isRegularFile()) {
        return Content.unreadable("it is not a regular file");
      } else if (checkout == null || attributes.size() > MAX_COMPARED_BYTES) {
        return request.add(found.path(), null, attributes.size(), file);
      }
      byte[] content = checkout.asCommitted(found.path(), file.readExactly(attributes.size()));
      return request.add(
          found.path(), null, content.length, () -> new ByteArrayInputStream(content));
    } catch (NoSuchFileException e) {
      return VANISHED;
    } catch (IOException e) {
      return Content.unreadable(e);
    }
  }
}
