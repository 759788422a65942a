package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.io.BinaryDecoder;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** The days on which each file of a group is a duplicate, and of which file. */
final class DuplicateMarks {
  private final Map<String, Map<String, OriginalsByDay>> byRepositoryAndPath = new HashMap<>();

  private DuplicateMarks() {}

  static byte[] encode(Map<FileVersion, OriginalsByDay> marks) throws IOException {
    return AvroBytes.of(
        out -> {
          for (Map.Entry<FileVersion, OriginalsByDay> mark : marks.entrySet()) {
            out.writeString(mark.getKey().rank().repository());
            out.writeString(mark.getKey().rank().path());
            mark.getValue().write(out);
          }
        });
  }

  static DuplicateMarks read(WorkArea work, List<Extent> extents) throws IOException {
    DuplicateMarks marks = new DuplicateMarks();
    for (Extent extent : extents) {
      for (BinaryDecoder in = AvroBytes.decoder(work.read(extent)); !in.isEnd(); ) {
        marks
            .byRepositoryAndPath
            .computeIfAbsent(in.readString(), repository -> new HashMap<>())
            .computeIfAbsent(in.readString(), path -> new OriginalsByDay())
            .read(in);
      }
    }
    return marks;
  }

  /** Whether no later listing of a series is of the same repository. */
  static boolean isLatest(List<Listing> series, int index) {
    String repository = series.get(index).snapshot().repository();
    return index + 1 == series.size()
        || !series.get(index + 1).snapshot().repository().equals(repository);
  }

  /**
   * Returns the original of each duplicate in one listing of a series, by the duplicate's index. A
   * repository's latest snapshot is compared with the latest snapshots of the others, because the
   * headline counts those together. An earlier snapshot is compared with the snapshots that were
   * current on its day, as in a trend.
   */
  Map<Integer, String> in(List<Listing> series, int index) {
    Listing listing = series.get(index);
    int day = isLatest(series, index) ? DaySet.LAST_DAY : DaySet.of(listing.snapshot());
    Map<String, OriginalsByDay> byPath = byRepositoryAndPath.get(listing.snapshot().repository());
    Map<Integer, String> duplicates = new HashMap<>();
    for (int i = 0; byPath != null && i < listing.files().size(); i++) {
      OriginalsByDay originals = byPath.get(listing.files().get(i).path());
      FileRank original = originals == null ? null : originals.on(day).orElse(null);
      if (original != null) {
        duplicates.put(i, original.fullPath());
      }
    }
    return duplicates;
  }
}
