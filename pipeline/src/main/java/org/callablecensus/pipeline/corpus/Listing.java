package org.callablecensus.pipeline.corpus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A snapshot with its files, which are sorted by path and have distinct paths. */
public record Listing(Snapshot snapshot, List<SourceFile> files) {
  public Listing {
    List<SourceFile> sorted = new ArrayList<>(files);
    sorted.sort(Comparator.comparing(SourceFile::path));
    files = sorted;
    for (int i = sorted.size() - 1; i > 0; i--) {
      String path = sorted.get(i).path();
      if (path.equals(sorted.get(i - 1).path())) {
        sorted.remove(i);
        sorted.set(
            i - 1,
            new SourceFile(
                path, Content.unreadable("several files have names that read alike as UTF-8")));
      }
    }
  }

  /** The size of all the files that were read. */
  public long bytes() {
    return files.stream()
        .mapToLong(file -> file.content() instanceof Content.Stored stored ? stored.bytes() : 0)
        .sum();
  }
}
