package org.callablecensus.pipeline.corpus.flags;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;

/**
 * Finds the files of which a better-placed copy exists at the same time. A repository's latest
 * snapshot is compared with the other latest ones, as a headline pools them; an earlier snapshot
 * with those that were current on its day, as a trend does.
 */
public final class Copies {
  /** The copy that counts should be one that no other flag takes out of a report. */
  private static final Comparator<Place> BEST_FIRST =
      Comparator.comparing((Place place) -> place.flags.vendored())
          .thenComparing(place -> place.flags.generated())
          .thenComparing(place -> place.flags.test())
          .thenComparingInt(place -> place.path.length())
          .thenComparing(Place::repository)
          .thenComparing(Place::path);

  private final List<Listing> listings;
  private final Map<String, NavigableMap<LocalDate, Integer>> series = new HashMap<>();

  /** For each blob that stands at several places, the snapshots that have it at each. */
  private final Map<String, NavigableMap<Place, BitSet>> places = new HashMap<>();

  private record Place(String repository, String path, PathFlags flags) {}

  public Copies(List<Listing> listings) {
    this.listings = listings;
    findSharedBlobs();
    for (int i = 0; i < listings.size(); i++) {
      Snapshot snapshot = listings.get(i).snapshot();
      series
          .computeIfAbsent(snapshot.repository(), name -> new TreeMap<>())
          .put(snapshot.asOf(), i);
      for (Shared file : sharedFiles(i)) {
        file.places.computeIfAbsent(file.place, place -> new BitSet()).set(i);
      }
    }
  }

  /** The indexes of the files in listing {@code index} that are not the copy that counts. */
  public BitSet in(int index) {
    Snapshot snapshot = listings.get(index).snapshot();
    boolean latest = snapshot.asOf().equals(seriesOf(snapshot.repository()).lastKey());
    LocalDate day = latest ? LocalDate.MAX : snapshot.asOf();
    BitSet copies = new BitSet();
    for (Shared file : sharedFiles(index)) {
      for (Map.Entry<Place, BitSet> better : file.places.headMap(file.place).entrySet()) {
        var current = seriesOf(better.getKey().repository).floorEntry(day);
        if (current != null && better.getValue().get(current.getValue())) {
          copies.set(file.index);
          break;
        }
      }
    }
    return copies;
  }

  /** Most blobs have one place for ever, and need no more thought. */
  private void findSharedBlobs() {
    Map<String, Map.Entry<String, String>> firstPlaces = new HashMap<>();
    for (Listing listing : listings) {
      for (SourceFile file : listing.files()) {
        if (file.content() instanceof Content.Stored stored) {
          var here = Map.entry(listing.snapshot().repository(), file.path());
          var first = firstPlaces.putIfAbsent(stored.blob(), here);
          if (first != null && !first.equals(here)) {
            places.computeIfAbsent(stored.blob(), blob -> new TreeMap<>(BEST_FIRST));
          }
        }
      }
    }
  }

  private record Shared(int index, Place place, NavigableMap<Place, BitSet> places) {}

  private List<Shared> sharedFiles(int index) {
    Listing listing = listings.get(index);
    boolean typeshed = PathFlags.isTypeshed(listing);
    List<Shared> shared = new ArrayList<>();
    for (int i = 0; i < listing.files().size(); i++) {
      SourceFile file = listing.files().get(i);
      var all = file.content() instanceof Content.Stored stored ? places.get(stored.blob()) : null;
      if (all != null) {
        PathFlags flags = PathFlags.of(file.path(), typeshed);
        shared.add(
            new Shared(i, new Place(listing.snapshot().repository(), file.path(), flags), all));
      }
    }
    return shared;
  }

  private NavigableMap<LocalDate, Integer> seriesOf(String repository) {
    return requireNonNull(series.get(repository));
  }
}
