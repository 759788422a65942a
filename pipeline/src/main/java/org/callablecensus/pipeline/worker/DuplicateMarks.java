package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.io.BinaryDecoder;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** The days on which each file of a group is a duplicate. */
final class DuplicateMarks {
  private final Map<String, Map<String, DaySet>> byRepositoryAndPath = new HashMap<>();

  private DuplicateMarks() {}

  static byte[] encode(Map<FileVersion, DaySet> marks) throws IOException {
    return AvroBytes.of(
        out -> {
          for (Map.Entry<FileVersion, DaySet> mark : marks.entrySet()) {
            out.writeString(mark.getKey().repository());
            out.writeString(mark.getKey().path());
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
            .computeIfAbsent(in.readString(), path -> new DaySet())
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
   * The indexes of the duplicates in one listing of a series. A repository's latest snapshot is
   * compared with the other latest ones, as a headline pools them; an earlier snapshot with those
   * that were current on its day, as a trend does.
   */
  BitSet in(List<Listing> series, int index) {
    Listing listing = series.get(index);
    int day = isLatest(series, index) ? DaySet.LAST_DAY : DaySet.of(listing.snapshot());
    Map<String, DaySet> byPath = byRepositoryAndPath.get(listing.snapshot().repository());
    BitSet duplicates = new BitSet();
    for (int i = 0; byPath != null && i < listing.files().size(); i++) {
      DaySet days = byPath.get(listing.files().get(i).path());
      duplicates.set(i, days != null && days.covers(day, day + 1));
    }
    return duplicates;
  }
}
