package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNullElse;

import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.PathFlags;
import org.callablecensus.pipeline.corpus.flags.SnapshotLayout;
import org.callablecensus.pipeline.storage.work.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * The flags of a file. They come from its path and its header, unless {@code .gitattributes}
 * overrules those.
 */
record FileFlags(boolean stub, boolean test, boolean vendored, boolean generated) {

  static FileFlags of(SourceFile file, SnapshotLayout layout, @Nullable ParsedFile parsed) {
    String path = file.path();
    PathFlags byPath = PathFlags.of(path, layout);
    return new FileFlags(
        path.regionMatches(true, path.length() - 4, ".pyi", 0, 4),
        byPath.test(),
        requireNonNullElse(file.vendored(), byPath.vendored()),
        requireNonNullElse(
            file.generated(), byPath.generated() || (parsed != null && parsed.generated())));
  }
}
