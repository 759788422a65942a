package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** The days on which each file of a group is a duplicate. */
final class DuplicateMarks {
  private final Map<String, Map<String, DaySet>> byRepositoryAndPath = new HashMap<>();

  private DuplicateMarks() {}

  static void write(FileVersion version, DaySet days, Encoder out) {
    days.write(out.text(version.repository()).text(version.path()));
  }

  static DuplicateMarks read(WorkArea work, List<Extent> extents) throws IOException {
    DuplicateMarks marks = new DuplicateMarks();
    for (Extent extent : extents) {
      for (Decoder in = new Decoder(work.read(extent)); in.hasMore(); ) {
        marks
            .byRepositoryAndPath
            .computeIfAbsent(in.text(), repository -> new HashMap<>())
            .computeIfAbsent(in.text(), path -> new DaySet())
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
