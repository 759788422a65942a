package org.callablecensus.pipeline.corpus.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.files.ContentOpener;
import org.callablecensus.pipeline.corpus.files.NotebookOutputs;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is asked to read, and where the files and the warnings go.
 *
 * @param history null for one snapshot
 * @param warnings collects clauses such as "it is a sparse checkout", which get the source's name
 *     in front later
 */
public record ReadRequest(
    Source source,
    @Nullable History history,
    PathFilter.Use filter,
    ContentStore store,
    List<String> warnings) {

  private static final int MAX_POINTER_BYTES = 1024;
  private static final Pattern LFS_POINTER =
      Pattern.compile("version \\S+/spec/v1\\R(ext-.*\\R)*oid sha256:");

  public void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Stores a file, and opens it once at most. Its {@code blob} id is null unless the caller knows
   * it.
   */
  public Content add(String path, @Nullable String blob, long size, ContentOpener file)
      throws IOException {
    FileKind kind = FileKind.of(path);
    byte[] small = size < MAX_POINTER_BYTES ? file.readExactly(size) : null;
    if (small != null && LFS_POINTER.matcher(new String(small, ISO_8859_1)).lookingAt()) {
      String message = "it is a Git LFS pointer; a checkout after git lfs pull has its content";
      return new Content.Refused(FileStatus.UNREADABLE, message, size);
    }
    ContentOpener rest = small == null ? file : () -> new ByteArrayInputStream(small);
    Content content = store.add(kind, blob, size, () -> rest.readExactly(size));
    if (kind != FileKind.NOTEBOOK
        || !(content instanceof Content.Refused refused)
        || refused.status() != FileStatus.TOO_LARGE) {
      return content;
    }
    MessageDigest id = Constants.newMessageDigest();
    id.update(("blob " + size + '\0').getBytes(UTF_8));
    try (InputStream in = new DigestInputStream(rest.open(), id)) {
      byte[] code = NotebookOutputs.strip(in);
      return code != null
              && store.add(kind, HexFormat.of().formatHex(id.digest()), code.length, () -> code)
                  instanceof Content.Stored stored
          ? stored.withBytes(size)
          : content;
    }
  }

  public Snapshot snapshot(
      LocalDate day,
      @Nullable String revision,
      @Nullable Instant time,
      @Nullable String url,
      boolean guess) {
    String link = source.link() != null ? source.link() : url;
    return new Snapshot(
        source.repository(),
        day,
        revision,
        time,
        link,
        source.label(),
        guess || source.pin().dateIsGuess());
  }
}
